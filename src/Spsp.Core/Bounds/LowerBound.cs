using Spsp.Core.Evaluation;

namespace Spsp.Core.Bounds;

/// <summary>The best of the bounds: no feasible schedule has a lower objective.</summary>
internal static class LowerBound
{
    private static readonly double[] LimitPrices = [1, 4];

    public static double Of(Problem problem, Goal goal)
    {
        var simple = Math.Max(
            Workforce.Best(problem, goal).Bound,
            goal.Objective(SimpleBounds.LeastCost(problem), SimpleBounds.ShortestDuration(problem)));
        if (problem.IsUnrestricted || problem.TotalEffort == 0)
        {
            return simple;
        }

        var bound = Math.Max(simple, PriceBound.Of(problem, goal));

        // Within a limit, a charge for going beyond it is never positive, so a bound with that charge added still holds.
        foreach (var price in LimitPrices.Select(factor => factor * simple / 2))
        {
            if (double.IsFinite(goal.Deadline))
            {
                bound = Math.Max(bound, PriceBound.Of(problem, goal with { DurationWeight = goal.DurationWeight + (price / goal.Deadline) }) - price);
            }

            if (double.IsFinite(goal.Budget) && goal.Budget > 0)
            {
                bound = Math.Max(bound, PriceBound.Of(problem, goal with { CostWeight = goal.CostWeight + (price / goal.Budget) }) - price);
            }
        }

        return bound;
    }

    /// <summary>The bound on a weighted sum of cost and duration, whatever the limits.</summary>
    public static double OfWeights(Problem problem, double costWeight, double durationWeight) =>
        Of(problem, new Goal(costWeight, durationWeight, double.PositiveInfinity, double.PositiveInfinity));
}
