using System.Runtime.Intrinsics;
using Spsp.Core.Evaluation;
using Spsp.Core.Search.Vectors;

namespace Spsp.Core.Search.Shares;

/// <summary>
/// The dedication matrix where dedications are continuous and tasks cannot wait. A candidate is mended in place before
/// it is scored, and every measurement that this takes counts as an evaluation.
/// </summary>
internal sealed class RepairingLandscape(Problem problem, Goal goal, TrialMonitor monitor) : ILandscape
{
    private readonly MatrixEvaluator _evaluator = new(problem);
    private readonly MatrixShaper _shaper = new(problem);
    private readonly double[] _after = new double[problem.TaskCount];
    private readonly Lanes _peaks = problem.NewMatrix();

    public Lanes Limits { get; } = problem.DedicationLimits();

    /// <summary>How often a candidate's dedications are levelled before it is scored.</summary>
    public int LevellingRounds { get; set; }

    public Score Evaluate(Lanes point)
    {
        _shaper.Shape(point, point);
        for (var task = 0; task < problem.TaskCount; task++)
        {
            MeetNeeds(problem.Staffing[task], problem.Row(point, task));
        }

        var measures = _evaluator.Measure(point);
        for (var round = 0; round < LevellingRounds && monitor.EvaluationsLeft > 2 && !monitor.HasStopped; round++)
        {
            _evaluator.PeakLoads(point, _peaks);
            Level(point, measures.Duration);
            measures = Remeasure(point);
        }

        if (measures.Faults > 0 && monitor.EvaluationsLeft > 1)
        {
            _evaluator.PeakLoads(point, _peaks);
            SlowDown(point);
            measures = Remeasure(point);
        }

        return goal.Score(measures.Cost, measures.Duration, measures.Faults);
    }

    private Measures Remeasure(Lanes point)
    {
        monitor.Count();
        return _evaluator.Measure(point);
    }

    // A sliver of a holder's time meets a need at next to no cost. Where the team is full, the task's core team takes over.
    private void MeetNeeds(TaskStaffing staffing, Span<double> row)
    {
        var (unmet, size, rate, pay) = (staffing.Needs, 0, 0.0, 0.0);
        foreach (var person in staffing.Candidates)
        {
            if (row[person] > 0)
            {
                (unmet, size, rate, pay) = (unmet & ~staffing.Meets[person], size + 1, rate + row[person], pay + (row[person] * problem.Salary[person]));
            }
        }

        foreach (var person in staffing.Core)
        {
            if (row[person] == 0 && (rate == 0 || (staffing.Meets[person] & unmet) != 0))
            {
                var sliver = Math.Min(1e-8 * rate, 1e-8 * goal.Objective(pay, rate / problem.EmployeeCount) / goal.Objective(problem.Salary[person], 0));
                row[person] = rate == 0 ? problem.Capacity[person] / problem.TaskCount : Math.Min(problem.Capacity[person], sliver > 0 ? sliver : 1e-12 * rate);
                (unmet, size) = (unmet & ~staffing.Meets[person], size + 1);
            }
        }

        if (size > staffing.Limit)
        {
            row.Clear();
            foreach (var person in staffing.Core)
            {
                row[person] = problem.Capacity[person] / problem.TaskCount;
            }
        }
    }

    // Each dedication moves towards filling its person exactly at their busiest moment during the task, and tasks with slack give way.
    private void Level(Lanes point, double end)
    {
        var cells = point.Vectors;
        var peaks = _peaks.Vectors;
        var limits = Limits.Vectors;
        var rowVectors = problem.RowVectors();
        for (var task = problem.TaskCount - 1; task >= 0; task--)
        {
            _after[task] = 0;
            foreach (var successor in problem.Successors[task])
            {
                _after[task] = Math.Max(_after[task], _after[successor] + _evaluator.Durations[successor]);
            }

            var criticality = end > 0 ? Math.Max(0.5, (_evaluator.Finishes[task] + _after[task]) / end) : 1;
            for (var i = task * rowVectors; i < (task + 1) * rowVectors; i++)
            {
                cells[i] = VectorOperators.Clamp(cells[i] * criticality / Vector512.Max(Vector512.Sqrt(peaks[i]), Vector512.Create(0.5)), limits[i]);
            }
        }
    }

    // Slowing every task alike keeps the same tasks together, so it removes all overwork unless earliest starts interfere.
    private void SlowDown(Lanes point)
    {
        var highest = 1.0;
        foreach (var peak in _peaks.Values)
        {
            highest = Math.Max(highest, peak);
        }

        foreach (ref var cell in point.Vectors)
        {
            cell /= highest * (1 + 1e-12);
        }
    }
}
