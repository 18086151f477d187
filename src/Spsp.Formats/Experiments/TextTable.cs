namespace Spsp.Formats.Experiments;

/// <summary>A table whose cells are ready to show, in a page or in a terminal.</summary>
/// <param name="TextColumns">How many columns, from the left, hold text; the others hold numbers.</param>
internal sealed record TextTable(string Title, string Note, int TextColumns, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<string>> Rows);
