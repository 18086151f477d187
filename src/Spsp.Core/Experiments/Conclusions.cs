using Spsp.Core.Statistics;
using static System.FormattableString;

namespace Spsp.Core.Experiments;

/// <summary>Says in sentences what an experiment's tests show, and no more than they show.</summary>
internal static class Conclusions
{
    public static List<string> Of(ExperimentResult result, IReadOnlyList<Duel> duels)
    {
        if (result.Overall is not { } overall)
        {
            return [];
        }

        if (duels.Count == 0 && overall.Algorithms.OrderBy(standing => standing.MeanRank).ToList() is [var leader, .. var others])
        {
            duels = [.. others.Select(other => new Duel("", leader.Algorithm, other.Algorithm))];
        }

        return [.. duels.Select(duel => Describe(duel, overall, result.Instances)), .. result.Contrasts.Select(Describe)];
    }

    public static string FormatP(double p) => p < 0.0001 ? Invariant($"{p:0.0e0}") : Invariant($"{p:0.0000}");

    private static string Describe(Duel duel, Standings overall, IReadOnlyList<InstanceResult> instances)
    {
        var pair = overall.HeadToHead.First(pair => (pair.First, pair.Second) == (duel.First, duel.Second) || (pair.Second, pair.First) == (duel.First, duel.Second));
        var (wins, losses, a12) = pair.First == duel.First ? (pair.Wins, pair.Losses, pair.MeanA12) : (pair.Losses, pair.Wins, 1 - pair.MeanA12);
        var opening = duel.Yardstick.Length > 0 ? $"{duel.Yardstick}, {duel.First}" : duel.First;
        if (instances is [var only])
        {
            var p = only.Tests.First(test => (test.First, test.Second) == (pair.First, pair.Second)).HolmP;
            return Invariant($"{opening} {Verdict(p, a12)} {duel.Second} on this instance (A12 {a12:0.00}, p = {FormatP(p)}).");
        }

        // A handful of instances cannot be significant as a set, however clear each one is.
        var evidence = Invariant($"mean A12 {a12:0.00}; {SuccessOf(duel.First):0%} of trials feasible against {SuccessOf(duel.Second):0%}");
        return Math.Max(wins, losses) == instances.Count
            ? Invariant($"{opening} {Verdict(0, a12)} {duel.Second} on each of the {instances.Count} instances ({evidence}).")
            : Invariant($"{opening} {Verdict(pair.HolmP, a12)} {duel.Second} over the {instances.Count} instances (p = {FormatP(pair.HolmP)}; {evidence}).")
                + (wins + losses > 0 ? Invariant($" Tested one by one, it is better on {wins} and worse on {losses}.") : "");

        double SuccessOf(string algorithm) => overall.Algorithms.First(standing => standing.Algorithm == algorithm).SuccessRate;
    }

    private static string Verdict(double p, double a12) => p >= Significance.Level ? "is not shown to differ from" : a12 > 0.5 ? "beats" : "loses to";

    private static string Describe(ContrastResult contrast)
    {
        var rate = contrast.Pooled;
        var verdict = rate.HolmP >= Significance.Level ? "are not shown to change" : rate.To > rate.From ? "raise" : "lower";
        return Invariant($"{contrast.Change} {verdict} the success rate: {rate.From:0.0%} to {rate.To:0.0%} over {contrast.Pairs} pairs of instances (p = {FormatP(rate.HolmP)}).");
    }
}
