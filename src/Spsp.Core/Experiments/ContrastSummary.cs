using Spsp.Core.Statistics;

namespace Spsp.Core.Experiments;

/// <summary>Tests whether the success rate differs between two groups. The pair of instances is the unit, since one instance's trials are alike.</summary>
internal static class ContrastSummary
{
    public static List<ContrastResult> Summarise(ExperimentPlan plan, IReadOnlyList<InstanceResult> instances)
    {
        var byName = instances.ToDictionary(instance => instance.Name);
        var results = (
            from contrast in plan.Contrasts
            let pairs = NamesIn(contrast.From).Zip(NamesIn(contrast.To))
                .Where(pair => byName.ContainsKey(pair.First) && byName.ContainsKey(pair.Second))
                .Select(pair => (byName[pair.First], byName[pair.Second]))
                .ToList()
            where pairs.Count > 0
            select new ContrastResult(
                contrast.Change,
                contrast.From,
                contrast.To,
                pairs.Count,
                ChangeIn("all", pairs, instance => instance.Algorithms.Average(cell => cell.SuccessRate)),
                Corrected([.. plan.Contenders.Select((contender, index) => ChangeIn(contender.Name, pairs, instance => instance.Algorithms[index].SuccessRate))]))).ToList();
        return [.. results.Zip(Corrected(results.ConvertAll(result => result.Pooled)), (result, pooled) => result with { Pooled = pooled })];

        IEnumerable<string> NamesIn(string group) => plan.Instances.Where(entry => entry.Group == group).Select(entry => entry.Name);
    }

    private static RateChange ChangeIn(string algorithm, List<(InstanceResult From, InstanceResult To)> pairs, Func<InstanceResult, double> rateOf)
    {
        var p = SignedRankTest.P(pairs.Select(pair => rateOf(pair.To) - rateOf(pair.From)));
        return new(algorithm, pairs.Average(pair => rateOf(pair.From)), pairs.Average(pair => rateOf(pair.To)), p, p);
    }

    private static List<RateChange> Corrected(List<RateChange> family) =>
        [.. family.Zip(Significance.Holm(family.ConvertAll(change => change.P)), (change, holm) => change with { HolmP = holm })];
}
