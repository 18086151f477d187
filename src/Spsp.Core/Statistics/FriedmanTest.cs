using MathNet.Numerics;

namespace Spsp.Core.Statistics;

/// <summary>Friedman's test, corrected for ties, of whether some treatments rank lower than others across blocks.</summary>
/// <param name="MeanRanks">For each treatment; 1 where it has the lowest value in every block.</param>
internal sealed record FriedmanTest(IReadOnlyList<double> MeanRanks, double ChiSquare, int DegreesOfFreedom, double P)
{
    /// <param name="blocks">At least one, each with a value for every treatment.</param>
    public static FriedmanTest Of(IReadOnlyList<IReadOnlyList<double>> blocks)
    {
        var ranks = blocks.Select(Ranks.Of).ToList();
        double n = blocks.Count, k = blocks[0].Count;
        double[] means = [.. Enumerable.Range(0, (int)k).Select(treatment => ranks.Average(block => block.Values[treatment]))];
        var spread = means.Sum(mean => Math.Pow(mean - ((k + 1) / 2), 2));
        if (spread == 0)
        {
            return new(means, 0, (int)k - 1, 1);
        }

        var chiSquare = 12 * n * spread / (k * (k + 1)) / (1 - (ranks.Sum(block => block.TieTerm) / (n * k * ((k * k) - 1))));
        return new(means, chiSquare, (int)k - 1, SpecialFunctions.GammaUpperRegularized((k - 1) / 2, chiSquare / 2));
    }
}
