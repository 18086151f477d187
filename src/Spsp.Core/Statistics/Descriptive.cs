using MathNet.Numerics.Distributions;
using Spsp.Core.Results;

namespace Spsp.Core.Statistics;

internal static class Descriptive
{
    /// <summary>Null for an empty sample.</summary>
    public static Distribution? Describe(IReadOnlyList<double> sample, bool higherIsBetter = false)
    {
        if (sample.Count == 0)
        {
            return null;
        }

        // Sorted first, so that the sums do not depend on the order in which trials came in.
        var sorted = sample.Order().ToArray();
        var count = sorted.Length;
        var mean = Math.Clamp(sorted.Average(), sorted[0], sorted[^1]);
        var median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
        var (best, worst) = higherIsBetter ? (sorted[^1], sorted[0]) : (sorted[0], sorted[^1]);
        if (count == 1)
        {
            return new Distribution(best, mean, median, 0, worst, null);
        }

        var deviation = Math.Sqrt(sorted.Sum(value => (value - mean) * (value - mean)) / (count - 1));
        var margin = StudentT.InvCDF(0, 1, count - 1, 0.975) * deviation / Math.Sqrt(count);
        return new Distribution(best, mean, median, deviation, worst, new Interval(mean - margin, mean + margin));
    }
}
