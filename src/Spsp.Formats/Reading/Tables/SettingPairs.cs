using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>Finds labels with their values in rows outside a table. A label that is no setting's has the column <see cref="Column.Unknown"/>.</summary>
internal static class SettingPairs
{
    /// <summary>The pairs of each row, or of two rows where the values stand beneath their labels.</summary>
    public static IEnumerable<List<Field>> In(IReadOnlyList<SheetRow> rows)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            var stacked = i + 1 < rows.Count ? Stacked(rows[i], rows[i + 1]) : [];
            yield return stacked.Count > 0 ? stacked : Beside(rows[i]);
            i += stacked.Count > 0 ? 1 : 0;
        }
    }

    /// <summary>Labels with the value in the next cell, or after a colon in the same one.</summary>
    public static List<Field> Beside(SheetRow row)
    {
        var pairs = new List<Field>();
        for (var i = 0; i < row.Cells.Count; i++)
        {
            if (PairAt(row, i) is not { } pair)
            {
                continue;
            }

            // In "Draft | Budget | 5000" the first cell is a title, and the second no value of it.
            var takesNext = pair.Cell.Column != row.Cells[i].Column;
            if (pair.Header.Column != Column.Unknown || !takesNext || PairAt(row, i + 1) is null or { Header.Column: Column.Unknown })
            {
                pairs.Add(pair);
                i += takesNext ? 1 : 0;
            }
        }

        return pairs;
    }

    /// <summary>Empty unless the upper row holds only labels, and the lower only their values.</summary>
    public static List<Field> Stacked(SheetRow labels, SheetRow values)
    {
        if (values.Number != labels.Number + 1 || labels.Cells.Any(HasDigit) || values.Cells.Any(value => HasDigit(value) && value.Text.Contains(": ", StringComparison.Ordinal)))
        {
            return [];
        }

        var above = labels.Cells.DistinctBy(cell => cell.Column).ToDictionary(cell => cell.Column);
        if (!values.Cells.All(value => above.ContainsKey(value.Column)) || Vocabularies.Settings.Understand(values.Cells[0]).Column != Column.Unknown)
        {
            return [];
        }

        var pairs = values.Cells.Select(value => new Field(Vocabularies.Settings.Understand(above[value.Column]), value)).ToList();
        return pairs.Exists(pair => pair.Header.Column is not (Column.Unknown or Column.Note or Column.ProjectName) && HasDigit(pair.Cell)) ? pairs : [];
    }

    public static bool HasDigit(Cell cell) => cell.Text.Any(char.IsAsciiDigit);

    private static Field? PairAt(SheetRow row, int i)
    {
        var cell = row.Cells[i];
        var (label, value) = cell.Text.Split(':', 2, StringSplitOptions.TrimEntries) is [var before, [_, ..] after]
            ? (cell with { Text = before }, cell with { Text = after })
            : (cell, row.Cells.ElementAtOrDefault(i + 1) is { } next && IsValueOf(cell, next) ? next : null);
        return value is not null && label.Text.Any(char.IsLetter) ? new(Vocabularies.Settings.Understand(label), value) : null;
    }

    // Past an empty cell stands a note on a setting that was left blank, or the value of a label that is merged over two columns.
    private static bool IsValueOf(Cell label, Cell next) => next.Column == label.Column + 1 || !char.IsLetter(next.Text[0]);
}
