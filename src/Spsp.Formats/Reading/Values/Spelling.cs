namespace Spsp.Formats.Reading.Values;

/// <summary>Finds what a mistyped word was meant to be.</summary>
internal static class Spelling
{
    private const int LongestWord = 80;

    /// <summary>The end of a sentence: a suggestion where a candidate is near enough, else the general mend.</summary>
    public static string Mend(string typed, IEnumerable<string> candidates, string otherwise) =>
        Nearest(typed, candidates, Math.Min(3, typed.Length / 3)) is { } meant ? $"did you mean {Findings.Quote(meant)}?" : otherwise;

    public static string? Nearest(string typed, IEnumerable<string> candidates, int mostSlips) => typed.Length > LongestWord || mostSlips == 0 ? null : candidates
        .Where(candidate => Math.Abs(candidate.Length - typed.Length) <= mostSlips)
        .Select(candidate => (Text: candidate, Slips: Slips(typed.ToUpperInvariant(), candidate.ToUpperInvariant(), mostSlips)))
        .Where(match => match.Slips <= mostSlips)
        .OrderBy(match => match.Slips)
        .Select(match => match.Text)
        .FirstOrDefault();

    // Letters added, dropped, changed or swapped with a neighbour. Any count above the limit may be too low.
    private static int Slips(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int limit)
    {
        var shared = a.CommonPrefixLength(b);
        a = a[shared..];
        b = b[shared..];
        if (a.IsEmpty || b.IsEmpty || limit == 0)
        {
            return Math.Max(a.Length, b.Length);
        }

        var rest = Math.Min(Slips(a[1..], b[1..], limit - 1), Math.Min(Slips(a[1..], b, limit - 1), Slips(a, b[1..], limit - 1)));
        var swapped = a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0];
        return 1 + (swapped ? Math.Min(rest, Slips(a[2..], b[2..], limit - 1)) : rest);
    }
}
