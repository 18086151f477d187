using MathNet.Numerics;

namespace Spsp.Core.Statistics;

internal static class Significance
{
    public const double Level = 0.05;

    /// <summary>Holm's step-down correction of a family of p-values, in the order given.</summary>
    public static double[] Holm(IReadOnlyList<double> pValues)
    {
        var adjusted = new double[pValues.Count];
        var highest = 0.0;
        foreach (var (step, index) in Enumerable.Range(0, pValues.Count).OrderBy(index => pValues[index]).Index())
        {
            adjusted[index] = highest = Math.Max(highest, Math.Min(1, (pValues.Count - step) * pValues[index]));
        }

        return adjusted;
    }

    /// <summary>The chance that a normal variable lies at least this far from its mean, on either side.</summary>
    public static double TwoSidedNormal(double distance, double variance) =>
        distance > 0 && variance > 0 ? SpecialFunctions.Erfc(distance / Math.Sqrt(2 * variance)) : 1;
}
