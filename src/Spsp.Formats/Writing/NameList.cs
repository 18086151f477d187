using System.Buffers;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Writing;

/// <summary>Several names in one cell or field, in a form that reads back whatever they hold.</summary>
internal static class NameList
{
    public const string Separator = "; ";

    // All that a reader may take to end a name, in any script.
    private static readonly SearchValues<char> Special = SearchValues.Create(";,|\"\r\n，；、،");

    /// <summary>A name such as "none" or "-" is quoted too, so that it is not read back as an empty list.</summary>
    public static string Join(IEnumerable<string> names) => string.Join(Separator, names.Select(name => Words.MeansNone(name) ? $"\"{name}\"" : Quote(name)));

    public static string Quote(string name) =>
        name.AsSpan().ContainsAny(Special) ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
