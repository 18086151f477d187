using Spsp.Core.Checking;
using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search;

/// <summary>A trial's improvements, thinned as they come to about three for each doubling of the evaluations.</summary>
internal sealed class ConvergenceCurve
{
    private const double Spacing = 1.25;

    private readonly List<Point> _points = new(128);

    public void Add(long evaluations, int generation, Score score)
    {
        // The newest point is provisional until it is far enough from the one before, or is the first feasible one.
        if (_points is [.., var before, var newest] && newest.Evaluations < before.Evaluations * Spacing
            && evaluations < newest.Evaluations * Spacing && newest.Score.IsFeasible == before.Score.IsFeasible)
        {
            _points.RemoveAt(_points.Count - 1);
        }

        _points.Add(new Point(evaluations, generation, score));
    }

    /// <param name="end">The checked result, which replaces what the search made of it.</param>
    public ConvergencePoint[] EndingAt(ConvergencePoint end) =>
    [
        .. _points.Where(point => point.Evaluations < end.Evaluations).Select(point => new ConvergencePoint(
            point.Evaluations, point.Generation, point.Score.Objective, ScheduleChecker.Fitness(point.Score.Penalised), point.Score.IsFeasible && end.Feasible)),
        end,
    ];

    public void Transfer(StateArchive archive) => archive.Transfer(_points);

    private readonly record struct Point(long Evaluations, int Generation, Score Score);
}
