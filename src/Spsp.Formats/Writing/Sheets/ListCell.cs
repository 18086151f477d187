using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>A list of names in which one such as "none" or "-" is quoted, so that it is not read back as an empty list.</summary>
internal static class ListCell
{
    public static string Join(IEnumerable<string> names) =>
        string.Join(NameList.Separator, names.Select(name => Words.MeansNone(name) ? $"\"{name}\"" : NameList.Quote(name)));
}
