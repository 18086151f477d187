namespace Spsp.Core.Statistics;

/// <summary>The two-sided Wilcoxon rank-sum (Mann-Whitney) test of two independent samples, where lower values are better.</summary>
/// <param name="U">The pairs in which the first sample's value is the lower; a tie counts a half.</param>
/// <param name="A12">Vargha and Delaney's effect size: <paramref name="U"/> as a share of all pairs.</param>
internal sealed record RankSumTest(double U, double A12, double P)
{
    private const int LargestExactSample = 8;

    /// <summary>Exact for small samples without ties; else the normal approximation, corrected for ties and continuity.</summary>
    public static RankSumTest Of<T>(IReadOnlyList<T> first, IReadOnlyList<T> second)
        where T : IComparable<T>
    {
        var ranks = Ranks.Of<T>([.. first, .. second]);
        double pairs = (double)first.Count * second.Count, total = first.Count + second.Count;
        var u = ranks.Values.Skip(first.Count).Sum() - (second.Count * (second.Count + 1.0) / 2);
        var variance = pairs / 12 * (total + 1 - (ranks.TieTerm / (total * (total - 1))));
        var p = ranks.TieTerm == 0 && Math.Max(first.Count, second.Count) <= LargestExactSample
            ? Math.Min(1, 2 * ChanceOfAtMost((int)Math.Min(u, pairs - u), first.Count, second.Count))
            : Significance.TwoSidedNormal(Math.Abs(u - (pairs / 2)) - 0.5, variance);
        return new(u, u / pairs, p);
    }

    // The highest of all values is either the second sample's, and loses to all of the first's, or the first's, and adds nothing to U.
    private static double ChanceOfAtMost(int u, int first, int second) =>
        u < 0 ? 0
        : u >= first * second ? 1
        : ((second * ChanceOfAtMost(u - first, first, second - 1)) + (first * ChanceOfAtMost(u, first - 1, second))) / (first + second);
}
