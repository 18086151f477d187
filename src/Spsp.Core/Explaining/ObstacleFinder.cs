using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;

namespace Spsp.Core.Explaining;

/// <summary>Says what an infeasible run could not meet, and whether a bound proves that nothing can.</summary>
internal static class ObstacleFinder
{
    private const double ProofMargin = 1 + 1e-8;
    private const string NotProved = "A longer search may find one.";

    // How much more a month weighs than money, each against its limit, in the attempts to prove that the two limits clash.
    private static readonly double[] Emphases = [0.03, 0.1, 0.3, 1, 3];

    public static List<Obstacle> Find(Problem problem, RunSettings settings, Schedule nearest)
    {
        if (nearest.Feasible)
        {
            return [];
        }

        var broken = nearest.Violations.Select(violation => violation.Rule).ToHashSet();
        List<Obstacle> obstacles = [.. problem.Obstacles, .. ProveLimits(problem, settings)];
        var hasProvedLimit = obstacles.Count > problem.Obstacles.Count;
        foreach (var rule in broken.Order().Where(rule => obstacles.All(obstacle => obstacle.Rule != rule)))
        {
            var isExplained = rule is RuleKind.Deadline or RuleKind.Budget ? hasProvedLimit : problem.Obstacles.Count > 0;
            if (!isExplained)
            {
                obstacles.Add(new Obstacle(rule, Proved: false, $"No plan was found {Unmet(rule, problem.Instance, settings, nearest)}. {NotProved}"));
            }
        }

        return obstacles;
    }

    private static List<Obstacle> ProveLimits(Problem problem, RunSettings settings)
    {
        var (instance, goal, proofs) = (problem.Instance, Goal.Of(problem, settings), new List<Obstacle>());
        if (settings.Deadline is { } deadline && LowerBound.OfWeights(problem, 0, 1) is var shortest && shortest > deadline * ProofMargin)
        {
            proofs.Add(new(RuleKind.Deadline, true, $"The deadline, {instance.FinishTime(deadline)}, cannot be met: no plan ends before {instance.FinishTime(shortest)}."));
        }

        if (settings.Budget is { } budget && LowerBound.OfWeights(problem, 1, 0) * problem.MoneyUnit is var least && least > budget * ProofMargin)
        {
            proofs.Add(new(RuleKind.Budget, true, $"The budget of {instance.Money(budget)} cannot be met: no plan costs less than {instance.Money(least)}."));
        }

        if (proofs.Count == 0 && settings is { Deadline: { } end, Budget: { } money and > 0 } && LimitsClash(problem, goal))
        {
            var both = $"The deadline, {instance.FinishTime(end)}, and the budget of {instance.Money(money)} cannot both be met; relax one of them.";
            proofs.Add(new(RuleKind.Deadline, true, both));
        }

        return proofs;
    }

    private static bool LimitsClash(Problem problem, Goal goal) =>
        Workforce.Best(problem, goal with { CostWeight = 1, DurationWeight = 0, Budget = double.PositiveInfinity }).Bound > goal.Budget * ProofMargin
        || Emphases.Any(emphasis => LowerBound.OfWeights(problem, 1 / goal.Budget, emphasis / goal.Deadline) > (1 + emphasis) * ProofMargin);

    private static string Unmet(RuleKind rule, Instance instance, RunSettings settings, Schedule nearest) => rule switch
    {
        RuleKind.Deadline => $"that meets the deadline, {instance.FinishTime(settings.Deadline ?? 0)}; the nearest ends at {instance.FinishTime(nearest.Duration)}",
        RuleKind.Budget => $"within the budget of {instance.Money(settings.Budget ?? 0)}; the nearest costs {instance.Money(nearest.Cost)}",
        RuleKind.Overwork => settings.Rules.AllowWaiting ? "that overworks nobody" : "that overworks nobody while no task may wait for its people",
        RuleKind.Staffing => "that staffs every task",
        RuleKind.Skills => "in which every team holds its task's skills",
        RuleKind.Pin => "that keeps every pin",
        _ => "that keeps every rule",
    };
}
