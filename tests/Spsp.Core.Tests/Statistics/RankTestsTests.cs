using Spsp.Core.Statistics;

namespace Spsp.Core.Tests.Statistics;

/// <summary>The expected values are SciPy 1.10's, but for the exact signed-rank ones, which come from listing every pattern of signs.</summary>
public sealed class RankTestsTests
{
    private const double Tolerance = 1e-12;

    [Theory]
    [InlineData(new double[] { 1, 2, 3 }, new double[] { 4, 5, 6 }, 9, 0.1)]
    [InlineData(new[] { 1.1, 3.4, 2.2, 7.9, 5.0 }, new[] { 4.1, 6.3, 8.8, 9.2, 7.0, 10.5 }, 26, 0.05194805194805195)]
    [InlineData(new double[] { 1, 3, 5, 7, 9, 11, 13, 15 }, new double[] { 6, 8, 10, 12, 14, 16, 18, 20 }, 49, 0.08298368298368297)]
    [InlineData(new double[] { 1, 3, 5, 7, 9, 11, 13, 15, 17, 19 }, new double[] { 8, 10, 12, 14, 16, 18, 20, 22, 24 }, 69, 0.055013832353979004)]
    [InlineData(new double[] { 1, 2, 2, 3, 3, 3, 5 }, new double[] { 2, 3, 4, 4, 5, 6, 6, 7 }, 46, 0.03971608699701135)]
    [InlineData(new double[] { 5, 5, 5, 5, 5, 5 }, new double[] { 1, 5, 5, 5, 2, 2 }, 9, 0.07313979965890892)]
    [InlineData(new double[] { 4, 4, 4 }, new double[] { 4, 4 }, 3, 1)]
    public void RankSum_WithAndWithoutTies_MatchesTheReference(double[] first, double[] second, double u, double p)
    {
        var test = RankSumTest.Of(first, second);

        Assert.Equal(u, test.U);
        Assert.Equal(p, test.P, Tolerance);
        Assert.Equal(p, RankSumTest.Of(second, first).P, Tolerance);
        Assert.Equal(first.SelectMany(_ => second, (a, b) => a < b ? 1 : a == b ? 0.5 : 0).Average(), test.A12, Tolerance);
    }

    [Theory]
    [InlineData(new double[] { 1, 2, 3, 4, 5, 6 }, 0.03125)]
    [InlineData(new[] { 1.5, -0.5, 2.5, 3.5, -1, 4, 6, 5 }, 0.0390625)]
    [InlineData(new double[] { 1, 1, -1, 2, 2, 0, 3, -2, 4, 4 }, 0.08203125)]
    [InlineData(new double[] { 0, 0 }, 1)]
    public void SignedRank_FewDifferences_IsExact(double[] differences, double p) => Assert.Equal(p, SignedRankTest.P(differences), Tolerance);

    [Fact]
    public void SignedRank_ManyTiedDifferences_MatchesTheReference() =>
        Assert.Equal(0.0011395327756383567, SignedRankTest.P(Enumerable.Range(0, 150).Select(i => (i * 7 % 23) - 9.0)), Tolerance);

    [Fact]
    public void Friedman_WithoutTies_MatchesTheReference()
    {
        var test = FriedmanTest.Of([[1, 2, 3], [2, 3, 1], [1, 3, 2], [1, 2, 3], [1, 3, 2]]);

        Assert.Equal([1.2, 2.6, 2.2], test.MeanRanks);
        Assert.Equal(5.2, test.ChiSquare, Tolerance);
        Assert.Equal(0.0742735782143338, test.P, Tolerance);
    }

    [Fact]
    public void Friedman_WithTies_MatchesTheReference()
    {
        var test = FriedmanTest.Of([[7, 9, 8, 8], [6, 5, 7, 9], [9, 9, 9, 10], [3, 5, 5, 5], [1, 4, 2, 8], [2, 2, 6, 6]]);

        Assert.Equal([8.5 / 6, 14.5 / 6, 16.0 / 6, 3.5], test.MeanRanks);
        Assert.Equal(9.734693877551024, test.ChiSquare, Tolerance);
        Assert.Equal(0.02096133087853048, test.P, Tolerance);
    }

    [Fact]
    public void Friedman_EverythingTied_FindsNoDifference() => Assert.Equal(1, FriedmanTest.Of([[3, 3], [5, 5]]).P);

    // Sorted, these are multiplied by 6, 5, 4, 3, 2 and 1; none may then be below the one before it, or above 1.
    [Fact]
    public void Holm_UnsortedWithTies_StepsDown() =>
        Assert.Equal([0.12, 0.06, 1, 0.12, 0.12, 1], Significance.Holm([0.04, 0.01, 0.7, 0.024, 0.024, 0.6]), (a, b) => Math.Abs(a - b) < Tolerance);
}
