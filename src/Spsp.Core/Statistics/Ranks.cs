namespace Spsp.Core.Statistics;

/// <summary>The ranks of a sample, from 1 for the lowest value. Equal values share the mean of their ranks.</summary>
/// <param name="Values">In the order of the sample.</param>
/// <param name="TieTerm">The sum of t³ − t over each run of t equal values, which the rank tests use to correct their variance.</param>
internal sealed record Ranks(double[] Values, double TieTerm)
{
    public static Ranks Of<T>(IReadOnlyList<T> sample)
        where T : IComparable<T>
    {
        int[] order = [.. Enumerable.Range(0, sample.Count).OrderBy(index => sample[index])];
        var ranks = new double[order.Length];
        var tieTerm = 0.0;
        for (int first = 0, end = 0; first < order.Length; first = end)
        {
            while (end < order.Length && sample[order[end]].CompareTo(sample[order[first]]) == 0)
            {
                end++;
            }

            foreach (var index in order.AsSpan(first..end))
            {
                ranks[index] = (first + 1 + end) / 2.0;
            }

            double run = end - first;
            tieTerm += (run * run * run) - run;
        }

        return new(ranks, tieTerm);
    }
}
