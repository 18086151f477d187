using Spsp.Core.Results;

namespace Spsp.Formats.Writing;

/// <summary>One way to export a result.</summary>
internal sealed record ResultFormat(string Name, string FileName, string ContentType, Func<RunResult, byte[]> Write);

internal static class ResultFormats
{
    public static IReadOnlyList<ResultFormat> All { get; } =
    [
        new("json", "result.json", "application/json", ResultJson.Write),
    ];

    /// <summary>By name in any letter case; null for an unknown one.</summary>
    public static ResultFormat? Find(string name) => All.FirstOrDefault(format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
