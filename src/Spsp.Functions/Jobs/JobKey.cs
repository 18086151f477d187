using System.Globalization;
using System.Security.Cryptography;

namespace Spsp.Functions.Jobs;

/// <summary>Names a job: a run or an experiment. The id is also that of its orchestration.</summary>
/// <param name="Kind">One of <see cref="JobKind"/>.</param>
internal sealed record JobKey(string Kind, string Id)
{
    private const int HalfLength = 12;
    private const long LastMillisecond = (1L << (4 * HalfLength)) - 1;

    /// <summary>A countdown and then random digits, so that a table, which sorts upwards, lists the newest first.</summary>
    public static string NewId(DateTimeOffset now) => IdPrefixAt(now) + RandomNumberGenerator.GetHexString(HalfLength, lowercase: true);

    public static string IdPrefixAt(DateTimeOffset moment) => (LastMillisecond - moment.ToUnixTimeMilliseconds()).ToString("x12", CultureInfo.InvariantCulture);

    public static bool IsId(string text) => text.Length == 2 * HalfLength && text.All(char.IsAsciiHexDigitLower);

    public static bool IsNewer(string id, string than) => string.CompareOrdinal(id, than) < 0;

    public string Url() => $"/api/{Kind}s/{Id}";
}

/// <summary>Names one instance under one set of options: all of a run, or one cell of an experiment.</summary>
internal sealed record SearchKey(JobKey Job, int Cell)
{
    public string Name() => string.Create(CultureInfo.InvariantCulture, $"search-{Cell}");
}
