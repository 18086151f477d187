using System.Numerics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>The precedence links as seen from the project's start or from its end. Seen from the end, an earliest start is time that must follow a task.</summary>
/// <param name="Before">The tasks that must be placed before each task.</param>
/// <param name="Lead">The time that must pass before each task.</param>
/// <param name="Trail">The time that must pass after each task.</param>
internal sealed record Direction(int[][] Before, int[][] After, float[] Lead, float[] Trail)
{
    public static Direction Of(Problem problem, bool isReversed)
    {
        float[] releases = [.. problem.Release.Select(release => (float)release)];
        var none = new float[problem.TaskCount];
        return isReversed ? new(problem.Successors, problem.Predecessors, none, releases) : new(problem.Predecessors, problem.Successors, releases, none);
    }

    /// <summary>Whether one task must be placed before another, by a link of their own.</summary>
    public bool IsLinked(int earlier, int later)
    {
        foreach (var task in After[earlier])
        {
            if (task == later)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A stable sort, so that a milestone stays behind a predecessor with the same time. The order is nearly sorted already.</summary>
    public static void SortBy<T>(int[] order, T[] times)
        where T : IComparisonOperators<T, T, bool>
    {
        for (var i = 1; i < order.Length; i++)
        {
            var (task, position) = (order[i], i);
            for (; position > 0 && times[order[position - 1]] > times[task]; position--)
            {
                order[position] = order[position - 1];
            }

            order[position] = task;
        }
    }
}
