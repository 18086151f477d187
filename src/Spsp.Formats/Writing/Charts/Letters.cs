using System.Globalization;

namespace Spsp.Formats.Writing.Charts;

/// <summary>The room that text needs, in units of its font size. The viewer's font is unknown, so it is reckoned generously.</summary>
internal static class Letters
{
    public static double Width(string text) => Characters(text).Sum(WidthOfOne);

    /// <summary>Cuts text to a width, never inside a character.</summary>
    public static string Fit(string text, double width)
    {
        var used = 0.0;
        var kept = string.Concat(Characters(text).TakeWhile(character => (used += WidthOfOne(character)) <= width));
        return kept.Length == text.Length ? text : kept + "…";
    }

    // East Asian scripts and emoji are square.
    private static double WidthOfOne(string character) => character[0] >= '\u2E80' ? 1 : char.IsUpper(character[0]) ? 0.7 : 0.52;

    private static IEnumerable<string> Characters(string text)
    {
        for (var characters = StringInfo.GetTextElementEnumerator(text); characters.MoveNext();)
        {
            yield return characters.GetTextElement();
        }
    }
}
