using Spsp.Formats.Experiments;

namespace Spsp.Cli.Output;

/// <summary>Lays a table out in columns. Text wraps to fit the terminal; numbers never do.</summary>
internal static class TableLayout
{
    private const string Gutter = "  ";
    private const int NarrowestWrapped = 16;

    public static IEnumerable<string> Lines(TextTable table, int width)
    {
        var rows = table.Rows.Prepend(table.Header).ToList();
        int[] widths = [.. table.Header.Select((_, column) => rows.Max(row => TerminalText.WidthOf(row[column])))];
        for (var excess = widths.Sum() + (widths.Length * Gutter.Length) - width; excess > 0; excess--)
        {
            var widest = Enumerable.Range(0, table.TextColumns).MaxBy(column => widths[column]);
            widths[widest] -= widths[widest] > NarrowestWrapped ? 1 : 0;
        }

        rows.Insert(1, [.. table.Header.Zip(widths, (title, columnWidth) => new string('-', title.Length > 0 ? columnWidth : 0))]);
        return ["", table.Title, .. rows.SelectMany(Row), .. table.Note.Length > 0 ? TerminalText.Hanging(Gutter, table.Note, width) : []];

        IEnumerable<string> Row(IReadOnlyList<string> row)
        {
            var cells = row.Select((cell, column) => TerminalText.Wrap(cell, widths[column])).ToList();
            return Enumerable.Range(0, cells.Max(cell => cell.Count))
                .Select(line => string.Concat(cells.Select((cell, column) => Gutter + Align(cell.ElementAtOrDefault(line) ?? "", column))));
        }

        string Align(string text, int column)
        {
            var padding = new string(' ', Math.Max(0, widths[column] - TerminalText.WidthOf(text)));
            return column < table.TextColumns ? text + padding : padding + text;
        }
    }
}
