using Spsp.Core.Experiments;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Writing;
using static System.FormattableString;

namespace Spsp.Formats.Experiments;

/// <summary>What an experiment ran, so that a table that is copied elsewhere can take its method along.</summary>
internal static class ExperimentProtocol
{
    public static string Scope(ExperimentResult result) =>
        $"{Figures.Count(result.Instances.Count, "instance")}, {Figures.Count(result.Algorithms.Count, "algorithm")}, {Figures.Count(result.TrialsDone, "trial")} in all";

    public static string Settings(ExperimentResult result)
    {
        if (result.Instances is not [var first, ..])
        {
            return "";
        }

        var rules = result.Instances.Select(instance => instance.Algorithms[0].Options.Rules).Select(own => own == Rules.Paper ? "paper" : own == Rules.Team ? "team" : "amended");
        var budgets = first.Algorithms.GroupBy(cell => BudgetOf(cell.Options), cell => cell.Algorithm).Select(alike => $"{PlanWording.List([.. alike], int.MaxValue)}: {alike.Key}");
        var shared = first.Algorithms[0].Options;
        return Invariant($"Seed {shared.Seed}, {Figures.Count(shared.Trials, "trial")} each, {string.Join(" and ", rules.Distinct())} rules. For {string.Join("; for ", budgets)}.");
    }

    private static string BudgetOf(RunSettings settings)
    {
        (double? Most, string Unit)[] limits =
            [(settings.Evaluations, "evaluation"), (settings.Generations, "generation"), (settings.Seconds, "second"), (settings.Stall, "stalled generation")];
        var given = limits.Where(limit => limit.Most is not null).Select(limit => Figures.Count(limit.Most.GetValueOrDefault(), limit.Unit, decimals: 3));
        return $"{Figures.Count(settings.Population, "candidate")}, at most {string.Join(" or ", given)}";
    }
}
