using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>Which of several estimates a heading holds, the best to plan with first.</summary>
internal enum Estimate
{
    /// <summary>The sum of others, as "Total hours" is beside "Dev hours".</summary>
    Total,
    Usual,
    High,
    Low,
}

/// <summary>The words that tell the columns of a range, or of a sum and its parts, from each other.</summary>
internal static class Estimates
{
    private static readonly HashSet<string> Low = [.. Words.Keys("minimum, minimal, optimistic, low, lowest, lower, optimistisch")];
    private static readonly HashSet<string> High = [.. Words.Keys("max, maximum, maximal, pessimistic, worst, high, highest, upper, pessimistisch")];
    private static readonly HashSet<string> Total = [.. Words.Keys("total, overall, gesamt")];
    private static readonly HashSet<string> Usual = [.. Words.Keys("most, likely, probable, realistic, typical, average, avg, mean, pert, best, case, guess, realistisch")];

    public static bool IsQualifier(string word) => Low.Contains(word) || High.Contains(word) || Total.Contains(word) || Usual.Contains(word);

    public static Estimate Of(string[] words) =>
        HeadingUnits.SaysMinimum(words) || words.Any(Low.Contains) || (words.Contains("best") && words.Contains("case")) ? Estimate.Low
        : words.Any(High.Contains) ? Estimate.High
        : words.Any(Total.Contains) ? Estimate.Total
        : Estimate.Usual;
}
