using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Spsp.Formats.Reading.Text;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Xlsx;

/// <summary>What a cell's style says of its value: that it is a date, a time, a percentage, money or a count of some unit, and how far it is set in.</summary>
internal sealed partial class CellStyles
{
    private const int DaysFrom1900To1904 = 1462;
    private const double LastDate = 2_950_000;

    private readonly List<Meaning> _byStyle;
    private readonly List<int> _indents;
    private readonly int _dateOffset;

    public CellStyles(XElement? styles, bool countsFrom1904)
    {
        var custom = styles.Child("numFmts").Children("numFmt").DistinctBy(format => format.AttributeOf("numFmtId"))
            .ToDictionary(format => format.AttributeOf("numFmtId") ?? "-", format => Interpret(format.AttributeOf("formatCode") ?? ""));
        _byStyle = [.. styles.Child("cellXfs").Children("xf").Select(style => style.AttributeOf("numFmtId") ?? "0").Select(id => custom.GetValueOrDefault(id) ?? BuiltIn(id))];
        _indents = [.. styles.Child("cellXfs").Children("xf").Select(style => byte.TryParse(style.Child("alignment").AttributeOf("indent"), CultureInfo.InvariantCulture, out var indent) ? indent : 0)];
        _dateOffset = countsFrom1904 ? DaysFrom1900To1904 : 0;
    }

    public int IndentOf(int style) => _indents.ElementAtOrDefault(style);

    /// <summary>The cell, filled with a number as its style means it.</summary>
    public Cell Fill(Cell cell, double number, int style)
    {
        var meaning = _byStyle.ElementAtOrDefault(style) ?? new();
        cell = cell with { Text = number.ToString("R", CultureInfo.InvariantCulture), Number = number, Adornment = meaning.Adornment };
        if (meaning.IsDate && number is >= 0 and < LastDate)
        {
            var date = DateOnly.FromDateTime(DateTime.FromOADate(number + _dateOffset));
            return cell with { Text = date.ToString("O", CultureInfo.InvariantCulture), Date = date };
        }

        return meaning.IsTime ? cell with { Number = Math.Round(number * 24, 9), Adornment = "hours" } : cell;
    }

    private static Meaning BuiltIn(string id) => (int.TryParse(id, CultureInfo.InvariantCulture, out var number) ? number : 0) switch
    {
        9 or 10 => new("%"),
        (>= 14 and <= 17) or 22 or (>= 27 and <= 31) or 36 or (>= 50 and <= 58) => new(IsDate: true),
        (>= 18 and <= 21) or 46 => new(IsTime: true),
        _ => new(),
    };

    private static Meaning Interpret(string code)
    {
        var positive = code[..Math.Min(code.Length, 255)].Split(';')[0];
        var literal = string.Concat(Literal().Matches(positive).Select(match => match.Groups["text"].Value));
        var pattern = Literal().Replace(positive, "").ToUpperInvariant().Replace("GENERAL", "", StringComparison.Ordinal);

        // Commas after the digits divide what is shown by thousands, so a "k" after them is already in the number.
        literal = ScalingComma().IsMatch(pattern) ? ScaleWord().Replace(literal, "", 1) : literal;

        // A percent sign in quotes is shown without scaling the number, which then counts as a bare one.
        return pattern.AsSpan().ContainsAny('Y', 'D') ? new(IsDate: true)
            : pattern.Contains('H', StringComparison.Ordinal) ? new(IsTime: true)
            : new(pattern.Contains('%', StringComparison.Ordinal) ? "%" : literal.Replace("%", "", StringComparison.Ordinal));
    }

    [GeneratedRegex("""(?:"(?<text>[^"]*)"|\\(?<text>.)|\[\$(?<text>[^-\]]*)[^\]]*\]|(?<text>\p{Sc})|[_*].|\[(?![hH]+\])[^\]]*\])""")]
    private static partial Regex Literal();

    [GeneratedRegex("[0#?],+(?![,0#?])")]
    private static partial Regex ScalingComma();

    [GeneratedRegex(@"\b(?:k|thousands?|m|mm|mn|mio|millions?)(?:\b|(?=eur|usd|gbp|chf))", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ScaleWord();

    private sealed record Meaning(string Adornment = "", bool IsDate = false, bool IsTime = false);
}
