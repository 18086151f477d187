namespace Spsp.Core.Statistics;

/// <summary>The two-sided Wilcoxon signed-rank test of paired differences. Differences of zero are left out.</summary>
internal static class SignedRankTest
{
    private const int LargestExactSample = 100;

    /// <summary>Exact, ties included, for up to 100 differences; else the normal approximation.</summary>
    public static double P(IEnumerable<double> differences)
    {
        // Rounding makes ties of differences such as 0.3 − 0.1 and 0.5 − 0.3.
        double[] signed = [.. differences.Select(difference => Math.Round(difference, 12)).Where(difference => difference != 0)];
        var ranks = Ranks.Of<double>([.. signed.Select(Math.Abs)]).Values;
        var positive = ranks.Where((_, index) => signed[index] > 0).Sum();
        var total = ranks.Sum();
        return ranks.Length <= LargestExactSample
            ? Math.Min(1, 2 * ChanceOfAtMost(Math.Min(positive, total - positive), ranks))
            : Significance.TwoSidedNormal(Math.Abs(positive - (total / 2)), ranks.Sum(rank => rank * rank) / 4);
    }

    // Each rank joins the sum on the toss of a coin. Shared ranks end in a half, so sums are counted in halves.
    private static double ChanceOfAtMost(double limit, double[] ranks)
    {
        var chances = new double[(int)(2 * limit) + 1];
        chances[0] = 1;
        foreach (var halves in ranks.Select(rank => (int)(2 * rank)))
        {
            for (var sum = chances.Length - 1; sum >= 0; sum--)
            {
                chances[sum] = (chances[sum] + (sum >= halves ? chances[sum - halves] : 0)) / 2;
            }
        }

        return chances.Sum();
    }
}
