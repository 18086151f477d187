using System.Globalization;

namespace Spsp.Formats.Writing;

/// <summary>Numbers for people to read, the same in every culture.</summary>
internal static class Figures
{
    /// <summary>With thousands separators, and up to this many decimals.</summary>
    public static string Number(double value, int decimals = 0) =>
        Math.Abs(value) >= 1e15 ? value.ToString("0.###e0", CultureInfo.InvariantCulture)
        : value.ToString("#,0." + new string('#', decimals), CultureInfo.InvariantCulture) is var text and not "-0" ? text : "0";

    /// <summary>To this many significant digits, but never rounding the whole part.</summary>
    public static string Significant(double value, int digits = 4) =>
        value == 0 || !double.IsFinite(value) ? Number(value)
        : Math.Abs(value) < 1e-6 ? value.ToString("0.###e0", CultureInfo.InvariantCulture)
        : Number(value, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)))));

    /// <summary>A share such as 0.25 as "25%". A sliver is never shown as nothing.</summary>
    public static string Percent(double share, int decimals = 0)
    {
        var least = Math.Pow(10, -decimals);
        return share > 0 && share * 100 < least / 2 ? $"<{Number(least, decimals)}%" : $"{Number(share * 100, decimals)}%";
    }

    /// <summary>Such as "1 task" or "2.5 months".</summary>
    public static string Count(double count, string one, string? many = null, int decimals = 0) =>
        Number(count, decimals) is var text and not "1" ? $"{text} {many ?? one + "s"}" : $"1 {one}";

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);
}
