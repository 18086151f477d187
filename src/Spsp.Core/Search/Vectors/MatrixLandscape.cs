using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search.Vectors;

/// <summary>The scheduling problem as a function of the dedication matrix, under any rules.</summary>
internal sealed class MatrixLandscape(Problem problem, Goal goal) : ILandscape
{
    private readonly MatrixEvaluator _evaluator = new(problem);
    private readonly (MatrixShaper Shaper, Lanes Shaped)? _shaping = MatrixShaper.IsNeeded(problem) ? (new MatrixShaper(problem), problem.NewMatrix()) : null;
    private readonly Dispatcher? _dispatcher = problem.Rules.AllowWaiting ? new Dispatcher(problem) : null;

    public Lanes Limits { get; } = problem.DedicationLimits();

    public Score Evaluate(Lanes point)
    {
        var matrix = Shape(point);
        var measures = _dispatcher is null
            ? _evaluator.Measure(matrix)
            : _evaluator.MeasureStaffing(matrix) with { Duration = _dispatcher.Dispatch(matrix) };
        return goal.Score(measures.Cost, measures.Duration, measures.Faults);
    }

    public ScheduledTask[] ToPlan(Lanes point)
    {
        var matrix = Shape(point);
        _dispatcher?.Dispatch(matrix);
        return problem.ToPlan(matrix, _dispatcher?.Starts);
    }

    private Lanes Shape(Lanes point)
    {
        if (_shaping is not var (shaper, shaped))
        {
            return point;
        }

        shaper.Shape(point, shaped);
        return shaped;
    }
}
