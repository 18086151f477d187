using MathNet.Numerics.Statistics;
using Spsp.Core.Results;

namespace Spsp.Core.Experiments;

/// <summary>Points spaced evenly on a logarithmic axis, at which trials of different lengths can be laid over each other.</summary>
internal sealed class ConvergenceGrid
{
    private const int Steps = 40;

    // Little happens in the first few evaluations, and a logarithmic axis would give them half of its length.
    private const double WidestRatio = 1000;

    private readonly Func<ConvergencePoint, long> _positionOf;
    private readonly long[] _positions;

    private ConvergenceGrid(IEnumerable<CellOutcome> cells, Func<ConvergencePoint, long> positionOf)
    {
        _positionOf = positionOf;
        var seen = cells.SelectMany(cell => cell.Trials).SelectMany(trial => trial.Convergence).Select(point => Math.Max(1, positionOf(point))).DefaultIfEmpty(1);
        double last = seen.Max(), first = Math.Max(seen.Min(), last / WidestRatio);
        _positions = [.. Enumerable.Range(0, Steps + 1).Select(step => (long)Math.Round(first * Math.Pow(last / first, (double)step / Steps))).Distinct()];
    }

    public static ConvergenceGrid ByEvaluations(IEnumerable<CellOutcome> cells) => new(cells, point => point.Evaluations);

    public static ConvergenceGrid ByGenerations(IEnumerable<CellOutcome> cells) => new(cells, point => point.Generation);

    /// <summary>A curve ends with its longest trial, lest a spent budget look like a stall. One that reached the bound could get no better, and goes on.</summary>
    public IReadOnlyList<CurvePoint> CurveOf(IReadOnlyList<CellOutcome> cells)
    {
        var end = cells.SelectMany(cell => cell.Trials)
            .Max(trial => trial is { StopReason: not StopReason.Bound, Convergence: [.., var last] } ? Math.Max(1, _positionOf(last)) : long.MaxValue);
        return [.. _positions.Select(position => Math.Min(position, end)).Distinct().Select(position => PointAt(position, cells))];
    }

    // A trial that has ended keeps its last value; one that has no schedule yet counts as 0.
    private CurvePoint PointAt(long position, IReadOnlyList<CellOutcome> cells)
    {
        var reached = cells
            .SelectMany(cell => cell.Trials, (cell, trial) => (cell.LowerBound, Point: trial.Convergence.LastOrDefault(point => _positionOf(point) <= position)))
            .ToList();
        return new(position, reached.Select(trial => trial.Point?.Fitness ?? 0).Median(), reached.Average(trial => QualityOf(trial.Point, trial.LowerBound)));
    }

    private static double QualityOf(ConvergencePoint? point, double lowerBound) =>
        point is not { Feasible: true } ? 0 : point.Objective > lowerBound ? lowerBound / point.Objective : 1;
}
