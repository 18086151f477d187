using System.Text;
using Wcwidth;

namespace Spsp.Cli.Output;

/// <summary>Text as a terminal shows it, where a character takes no, one or two columns.</summary>
internal static class TerminalText
{
    /// <summary>Without the characters that move the cursor, start an escape sequence or turn the text around.</summary>
    public static string Harmless(string text) => string.Create(text.Length, text, (harmless, source) =>
    {
        for (var i = 0; i < source.Length; i++)
        {
            harmless[i] = source[i] switch
            {
                '\t' or '\n' or '\r' or '\u2028' or '\u2029' => ' ',
                < ' ' or (>= '\u007F' and <= '\u009F') or (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                var other => other,
            };
        }
    });

    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(WidthOf);

    /// <summary>Breaks at spaces where it can, and within a word where it must. There is always at least one line.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        for (var rest = Harmless(text).AsSpan().Trim(' '); rest.Length > 0 || lines.Count == 0;)
        {
            var end = FittingLength(rest, width);
            if (end < rest.Length && rest[..(end + 1)].LastIndexOf(' ') is var space and > 0)
            {
                end = space;
            }

            lines.Add(rest[..end].ToString());
            rest = rest[end..].TrimStart(' ');
        }

        return lines;
    }

    /// <summary>A paragraph whose later lines hang under the end of its label.</summary>
    public static IEnumerable<string> Hanging(string label, string text, int width) =>
        Wrap(text, width - label.Length).Select((line, index) => (index == 0 ? label : new string(' ', label.Length)) + line);

    /// <summary>A heading and its points; nothing without points.</summary>
    public static IEnumerable<string> List(string heading, IReadOnlyCollection<string> points, int width) =>
        points.Count == 0 ? [] : ["", heading, .. points.SelectMany(point => Hanging("  - ", point, width))];

    private static int FittingLength(ReadOnlySpan<char> text, int width)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if ((width -= WidthOf(rune)) < 0 && length > 0)
            {
                break;
            }

            length += rune.Utf16SequenceLength;
        }

        return length;
    }

    private static int WidthOf(Rune rune) => rune.IsAscii || UnicodeCalculator.GetWidth(rune) is not (var width and >= 0) ? 1 : width;
}
