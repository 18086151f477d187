using System.Globalization;
using System.Text.RegularExpressions;

namespace Spsp.Formats.Reading.Values;

/// <summary>A number as typed, such as "1.234,5", with the text before and after it.</summary>
internal sealed partial record NumberText(string Before, string Digits, string After)
{
    private const int LongestText = 100;

    public double? WithDecimalPoint => Parse('.', ',');

    public double? WithDecimalComma => Parse(',', '.');

    /// <summary>The decimal mark that this number proves; null where it reads both ways, or neither.</summary>
    public char? ProvenMark => (WithDecimalPoint, WithDecimalComma) switch { (not null, null) => '.', (null, not null) => ',', _ => null };

    /// <summary>Each number of a text such as "2w 3d". Only the first has text before it.</summary>
    public static List<NumberText> In(string text)
    {
        var plain = text.Length <= LongestText ? Words.Plain(text) : "";
        var matches = Number().Matches(plain);
        return [.. matches.Select((match, i) => new NumberText(
            i == 0 ? plain[..match.Index].Trim() : "",
            match.Value,
            plain[(match.Index + match.Length)..(i + 1 < matches.Count ? matches[i + 1].Index : plain.Length)].Trim()))];
    }

    /// <summary>Moves the decimal point, so that 33.3% is 0.333 to the last bit, which a division does not give.</summary>
    public static double Shift(double value, int places) =>
        double.TryParse(string.Create(CultureInfo.InvariantCulture, $"{value:R}e{places}"), CultureInfo.InvariantCulture, out var shifted) ? shifted : value * Math.Pow(10, places);

    private double? Parse(char mark, char separator)
    {
        var parts = Digits.Split(mark);
        var groups = parts[0].TrimStart('-', '+').Split(separator, ' ', '\'');

        // India groups by two above the thousands, as in 1,20,000.
        var grouped = groups is [_] || (groups is [[not '0', ..] and { Length: <= 3 }, .. var middle, { Length: 3 }] && middle.All(group => group.Length is 2 or 3));
        var plain = (Digits[0] == '-' ? "-" : "") + string.Concat(groups) + (parts is [_, var fraction] ? "." + fraction : "");
        return grouped && parts.Length <= 2 && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;
    }

    [GeneratedRegex(@"[-+]?(?:(?<!\p{L})[.,])?[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]))*(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex Number();
}
