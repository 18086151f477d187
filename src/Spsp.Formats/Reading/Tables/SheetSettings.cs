using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>Gathers a project's settings: from a sheet of labels and values, from above the tables, and from columns such as "Project start".</summary>
internal static class SheetSettings
{
    private static readonly HashSet<string> SheetNames = [.. Words.Keys("project, settings, setup, config, parameters, assumptions, projekt, einstellungen, projet, proyecto")];

    private static readonly HashSet<string> CoverNames = [.. Words.Keys("overview, summary, info, information, cover, about, details, general, übersicht")];

    public static bool MayHoldSettings(Sheet sheet) => IsSettingsSheet(sheet) || CoverNames.Contains(Words.Key(sheet.Name));

    public static bool IsSettingsSheet(Sheet sheet) =>
        Words.Of(sheet.Name) is [.., var last] words && (SheetNames.Contains(last) || words is ["project", _])
        || (sheet.Rows is [{ Cells: [var label, var value, ..] }, ..] && Words.Key(label.Text) is "setting" or "parameter" && Words.Key(value.Text) == "value");

    /// <param name="sheets">Those that hold no table.</param>
    public static Entry Gather(IReadOnlyList<Sheet> sheets, IEnumerable<TableSite> firstTables, Table tasks, Findings findings)
    {
        var fields = new List<Field>();
        foreach (var row in sheets.Where(IsSettingsSheet).SelectMany(sheet => sheet.Rows))
        {
            var pairs = Pairs(row).ToList();
            fields.AddRange(pairs);
            if (pairs.Count == 0 && row.Cells is [var label, var value, ..] && IsValueOf(label, value) && Words.Key(value.Text) != "value")
            {
                findings.Warn("These settings are unknown, and were not used", label.Quoted);
            }
        }

        // Above a table or on a cover sheet stands whatever its author liked, such as "Budget: to be agreed".
        var covers = sheets.Any(IsSettingsSheet) ? [] : sheets.Where(MayHoldSettings).SelectMany(sheet => sheet.Rows);
        foreach (var pair in firstTables.SelectMany(site => site.Sheet.Rows.TakeWhile(row => row.Number < site.Headings.Number)).Concat(covers).SelectMany(Pairs))
        {
            if (pair.Header.Column is Column.ProjectName or Column.Currency or Column.EffortUnit or Column.PayPeriod || pair.Cell.Text.Any(char.IsAsciiDigit))
            {
                fields.Add(pair);
            }
        }

        Column[] inColumns = [Column.ProjectName, Column.StartDate, Column.Deadline, Column.Budget, Column.Currency];
        fields.AddRange(tasks.Entries.SelectMany(entry => entry.Fields).Where(item => inColumns.Contains(item.Header.Column)));
        var distinct = fields.Where(item => item.Header.Column != Column.Note).DistinctBy(item => (item.Header.Column, item.Cell.Text)).ToList();
        foreach (var same in distinct.GroupBy(item => item.Header.Column).Where(same => same.Count() > 1 && same.Key != Column.ProjectName))
        {
            findings.Warn($"{same.First().Header.Cell.Quoted} was taken from {same.First().Cell.Place}, and differs at", same.Last().Cell.Place);
        }

        var chosen = distinct.DistinctBy(item => item.Header.Column).ToList();
        return new(chosen.FirstOrDefault()?.Cell.Source ?? tasks.Source, 0, chosen);
    }

    // Past an empty cell stands a note on a setting that was left blank, or the value of a label that is merged over two columns.
    private static bool IsValueOf(Cell label, Cell next) => next.Column == label.Column + 1 || !char.IsLetter(next.Text[0]);

    // A label with its value in the next cell, or after a colon in the same one.
    private static IEnumerable<Field> Pairs(SheetRow row)
    {
        for (var i = 0; i < row.Cells.Count; i++)
        {
            var cell = row.Cells[i];
            var (label, value) = cell.Text.Split(':', 2, StringSplitOptions.TrimEntries) is [var before, [_, ..] after]
                ? (cell with { Text = before }, cell with { Text = after })
                : (cell, row.Cells.ElementAtOrDefault(i + 1) is { } next && IsValueOf(cell, next) ? next : null);
            if (value is not null && Vocabularies.Settings.Understand(label) is { Column: not Column.Unknown } header)
            {
                i += value.Column == cell.Column ? 0 : 1;
                yield return new(header, value);
            }
        }
    }
}
