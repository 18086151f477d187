using System.Globalization;
using System.Text;

namespace Spsp.Formats.Reading.Conf;

/// <summary>A key and its value, and the line on which they begin.</summary>
internal sealed record Property(string Key, string Value, int Line)
{
    public string Place => $"line {Line}";
}

/// <summary>The syntax of <c>java.util.Properties</c>: comments, three separators, escapes and continued lines.</summary>
internal static class JavaProperties
{
    public static IEnumerable<Property> Parse(string text)
    {
        using var reader = new StringReader(text);
        var number = 0;
        while (reader.ReadLine()?.TrimStart() is { } line)
        {
            var first = ++number;
            if (line.Length == 0 || line[0] is '#' or '!')
            {
                continue;
            }

            var whole = new StringBuilder();
            while (IsContinued(line))
            {
                whole.Append(line, 0, line.Length - 1);
                line = reader.ReadLine()?.TrimStart() ?? "";
                number++;
            }

            if (whole.Append(line).Length > 0)
            {
                yield return Split(whole.ToString(), first);
            }
        }
    }

    private static bool IsContinued(string line) => (line.Length - line.AsSpan().TrimEnd('\\').Length) % 2 == 1;

    private static Property Split(string line, int number)
    {
        var end = 0;
        while (end < line.Length && line[end] is not ('=' or ':') && !char.IsWhiteSpace(line[end]))
        {
            end = Math.Min(line.Length, end + (line[end] == '\\' ? 2 : 1));
        }

        var rest = line.AsSpan(end).TrimStart();
        return new(Unescape(line.AsSpan(0, end)), Unescape(rest is ['=' or ':', .. var value] ? value : rest).Trim(), number);
    }

    // A malformed \u stays as it stands, so that the key or number holding it is refused with its line.
    private static string Unescape(ReadOnlySpan<char> text)
    {
        var plain = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\' || i + 1 == text.Length)
            {
                plain.Append(text[i]);
            }
            else if (text[++i] != 'u')
            {
                plain.Append(text[i] switch { 't' => '\t', 'n' => '\n', 'r' => '\r', 'f' => '\f', var other => other });
            }
            else if (i + 4 < text.Length && ushort.TryParse(text.Slice(i + 1, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            {
                plain.Append((char)code);
                i += 4;
            }
            else
            {
                plain.Append(@"\u");
            }
        }

        return plain.ToString();
    }
}
