namespace Spsp.Formats.Writing;

/// <summary>Several names in one cell or field, in a form that reads back whatever they hold.</summary>
internal static class NameList
{
    public const string Separator = "; ";

    public static string Join(IEnumerable<string> names) => string.Join(Separator, names.Select(Quote));

    public static string Quote(string name) =>
        name.AsSpan().ContainsAny(";,\"\r\n") ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
