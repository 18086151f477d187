using Spsp.Core.Evaluation;

namespace Spsp.Core.Bounds;

/// <summary>Bounds on cost and on duration, each on its own, that take no search.</summary>
internal static class SimpleBounds
{
    /// <summary>Every task done by its cheapest candidate.</summary>
    public static double LeastCost(Problem problem) => problem.Staffing
        .Select((staffing, task) => problem.Effort[task] > 0 ? problem.Effort[task] * staffing.Candidates.Min(person => problem.Salary[person]) : 0)
        .Sum();

    /// <summary>Everybody working without a pause, or the critical path with each task's fastest team, whichever is longer.</summary>
    public static double ShortestDuration(Problem problem) =>
        Math.Max(problem.TotalEffort / problem.Capacity.Sum(), problem.LongestChain(ShortestTaskDurations(problem), new double[problem.TaskCount]));

    public static double[] ShortestTaskDurations(Problem problem) =>
    [
        .. problem.Staffing.Select((staffing, task) => problem.Effort[task] > 0
            ? problem.Effort[task] / staffing.Candidates.Select(person => problem.Capacity[person]).OrderDescending().Take(staffing.Limit).Sum()
            : 0),
    ];
}
