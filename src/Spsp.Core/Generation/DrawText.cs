using System.Globalization;

namespace Spsp.Core.Generation;

/// <summary>Distributions as people type them.</summary>
internal static class DrawText
{
    public const string Expected = "a number, a range such as 2-3, uniform(a,b), normal(mean,deviation) or round(normal(mean,deviation))";

    /// <summary>Null where the text is not <see cref="Expected"/>.</summary>
    public static Draw? Parse(string text)
    {
        var draw = text.ToUpperInvariant().Split(['(', ',', ')'], StringSplitOptions.TrimEntries) switch
        {
            [var only] => NumberOrRange(only),
            [var name, var first, var second, ""] => Named(name, first, second),
            ["ROUND", var name, var first, var second, "", ""] when Named(name, first, second) is { } inner => new Draw.Rounded(inner),
            _ => null,
        };
        return draw is { IsSound: true } ? draw : null;
    }

    private static Draw? NumberOrRange(string text) =>
        Number(text) is { } value ? new Draw.Constant(value)
        : text.Split('-') is [var from, var to] && int.TryParse(from, CultureInfo.InvariantCulture, out var least) && int.TryParse(to, CultureInfo.InvariantCulture, out var most)
            ? Draw.Between(least, most)
            : null;

    private static Draw? Named(string name, string first, string second) => (name, Number(first), Number(second)) switch
    {
        ("UNIFORM", { } least, { } most) => new Draw.Uniform(least, most),
        ("NORMAL", { } mean, { } deviation) => new Draw.Normal(mean, deviation),
        _ => null,
    };

    private static double? Number(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;
}
