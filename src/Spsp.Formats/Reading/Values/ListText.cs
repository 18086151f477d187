using System.Buffers;

namespace Spsp.Formats.Reading.Values;

/// <summary>A list typed into one cell. Double quotes, or brackets, keep a separator within its item, and quotes make "none" a name.</summary>
internal static class ListText
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;|\n\r，；、،");

    public static IEnumerable<string> Items(Cell cell) => (cell.Items ?? Split(cell.Text).Select(range => cell.Text[range].Trim()).Where(item => !Words.MeansNone(item)).Select(Unquote))
        .Select(Words.Tidy)
        .Where(item => item.Length > 0);

    /// <summary>Where each item stands, so that a caller can join neighbours into a name that holds a comma.</summary>
    public static IEnumerable<Range> Split(string text)
    {
        var bracketsPair = text.Count('(') == text.Count(')');
        var (start, depth, quoted, begun) = (0, 0, false, false);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && (quoted || !begun || text[i - 1] == '"'))
            {
                quoted = !quoted;
            }
            else if (!quoted && bracketsPair && text[i] is '(' or ')')
            {
                depth += text[i] == '(' ? 1 : -1;
            }
            else if (!quoted && depth <= 0 && Separators.Contains(text[i]))
            {
                yield return start..i;
                (start, begun) = (i + 1, false);
                continue;
            }

            begun |= !char.IsWhiteSpace(text[i]);
        }

        yield return start..text.Length;
    }

    public static string Unquote(string item) => item.Trim() is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : item.Trim();
}
