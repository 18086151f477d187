using System.Globalization;

namespace Spsp.Formats.Reading.Values;

/// <summary>Currency signs and codes, as they stand beside an amount or in a heading.</summary>
internal static class Currencies
{
    private static readonly HashSet<string> Codes = [.. Words.Keys(
        "usd, eur, gbp, jpy, cny, rmb, inr, chf, cad, aud, nzd, sek, nok, dkk, pln, czk, huf, ron, brl, mxn, ars, clp, cop, zar, rub, uah, try, krw, sgd, hkd, twd, "
        + "aed, sar, ils, thb, idr, myr, php, vnd, ngn, egp, pkr, kr, zł, kč, ft, fr, rs, rp, lei, euro, euros, dollars, pounds, руб, грн, 円, 元, 원")];

    private static readonly Dictionary<string, string> SignsOfCodes = new()
    {
        ["EUR"] = "€",
        ["EURO"] = "€",
        ["USD"] = "$",
        ["GBP"] = "£",
        ["JPY"] = "¥",
        ["INR"] = "₹",
    };

    public static bool IsCurrency(string word) => Codes.Contains(word) || (word is [var sign] && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol);

    /// <summary>The first currency among the words, a code in capitals.</summary>
    public static string? In(string[] words) => words.FirstOrDefault(IsCurrency)?.Normalize() is { } word ? word.Length == 3 ? word.ToUpperInvariant() : word : null;

    /// <summary>The words without a currency, and without the country before a dollar sign, as in "US$" or "R$".</summary>
    public static string[] Without(string[] words) =>
        [.. words.Where((word, i) => !IsCurrency(word) && !(word.Length <= 2 && words.ElementAtOrDefault(i + 1) == "$"))];

    /// <summary>The same text for a currency's code and its sign.</summary>
    public static string Identity(string currency) => SignsOfCodes.GetValueOrDefault(currency.ToUpperInvariant(), currency);
}
