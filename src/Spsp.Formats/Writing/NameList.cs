using System.Buffers;

namespace Spsp.Formats.Writing;

/// <summary>Several names in one cell or field, in a form that reads back whatever they hold.</summary>
internal static class NameList
{
    public const string Separator = "; ";

    // All that a reader may take to end a name, in any script.
    private static readonly SearchValues<char> Special = SearchValues.Create(";,|\"\r\n，；、،");

    public static string Join(IEnumerable<string> names) => string.Join(Separator, names.Select(Quote));

    public static string Quote(string name) =>
        name.AsSpan().ContainsAny(Special) ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
