using Spsp.Core.Model;
using static System.FormattableString;

namespace Spsp.Formats.Reading;

/// <summary>The most that a reader takes on. Each check throws <see cref="InputFault.TooLarge"/> and names its limit.</summary>
internal sealed record InputLimits
{
    private const int SpareRows = 10_000;

    public static InputLimits Default { get; } = new();

    public long MaxFileBytes { get; init; } = 64L << 20;

    /// <summary>All that an xlsx workbook or a zip unpacks to.</summary>
    public long MaxUnpackedBytes { get; init; } = 256L << 20;

    /// <summary>The nesting of JSON and XML.</summary>
    public int MaxDepth { get; init; } = 64;

    public int MaxTasks { get; init; } = 20_000;

    public int MaxPeople { get; init; } = 2_000;

    /// <summary>Filled cells of a workbook or a CSV file, keys of a <c>.conf</c> file, or values of JSON or XML that are kept.</summary>
    public int MaxValues { get; init; } = 2_000_000;

    public void CheckFileSize(long bytes) => Check(bytes, MaxFileBytes, "bytes", nameof(MaxFileBytes));

    public void CheckUnpackedSize(long bytes) => Check(bytes, MaxUnpackedBytes, "bytes when unpacked", nameof(MaxUnpackedBytes));

    public void CheckDepth(int depth, string? place = null) => Check(depth, MaxDepth, "levels of nesting", nameof(MaxDepth), place);

    public void CheckTasks(long count, string? place = null) => Check(count, MaxTasks, "tasks", nameof(MaxTasks), place);

    public void CheckPeople(long count, string? place = null) => Check(count, MaxPeople, "people", nameof(MaxPeople), place);

    /// <summary>For a sheet that is still being read, and may hold both lists and some rows of titles and totals.</summary>
    public void CheckRows(long count, string place) =>
        Check(count, (long)MaxTasks + MaxPeople + SpareRows, "rows", $"{nameof(MaxTasks)} and {nameof(MaxPeople)}", place);

    public void CheckValues(long count) => Check(count, MaxValues, "values", nameof(MaxValues));

    private static void Check(long amount, long limit, string what, string name, string? place = null)
    {
        if (amount > limit)
        {
            throw new InputException(place, Invariant($"The file has more than the limit of {limit:N0} {what} ({name}); make it smaller."), InputFault.TooLarge);
        }
    }
}
