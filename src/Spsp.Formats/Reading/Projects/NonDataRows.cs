using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>The rows of a sheet that are no task and no person: totals, headings, footnotes and numbered blanks.</summary>
internal static class NonDataRows
{
    private static readonly HashSet<string> TotalWords = [.. Words.Keys("total, totals, subtotal, gesamt, summe, gesamtsumme, totaal, totale, итого, всего, 合计, 总计, 合計, 小计")];

    // Within a longer name, as in "Sum up the findings", these mean something else.
    private static readonly HashSet<string> LoneTotalWords = [.. TotalWords, "sum", "suma", "average"];

    /// <param name="amount">The column that every real row fills.</param>
    /// <param name="isNeeded">Keeps a row that looks like a heading or a sum, since it heads an outline.</param>
    public static List<Entry> Remove(Table table, Column amount, Func<Entry, bool> isNeeded, Findings findings)
    {
        var kept = new List<Entry>();
        foreach (var entry in table.Entries)
        {
            var fields = entry.Fields.Where(item => !item.Cell.IsMergedCopy && item.Header.Column is not (Column.Note or Column.Unknown)).ToList();
            var sumsOthers = entry[amount] is { Cell.IsColumnSum: true } && entry[Column.Skills] is null && !isNeeded(entry);
            if (sumsOthers || IsTotal(entry, amount, isLast: ReferenceEquals(entry, table.Entries[^1]) && kept.Count > 1))
            {
                findings.Warn("Rows of totals were left out", entry.Place);
            }
            else if (fields.Count == 0 || (!isNeeded(entry) && IsLabel(entry, fields, table, amount)))
            {
                if (entry.Fields.FirstOrDefault(item => item.Cell.Text.Any(char.IsLetter)) is { } label)
                {
                    findings.Warn("Rows that hold only a heading or a note were left out", $"{label.Cell.Quoted} ({entry.Place})");
                }
            }
            else
            {
                kept.Add(entry);
            }
        }

        return kept;
    }

    public static bool IsTotal(Entry entry, Column amount, bool isLast)
    {
        var texts = entry.Fields.Where(item => item.Header.Column != amount && item.Header.Column != Column.Note && item.Cell.Text.Any(char.IsLetter)).ToList();
        if (texts.Count == 0)
        {
            return isLast && entry[Column.Id] is null && entry[Column.Name] is null && entry[amount] is not null && entry[Column.Predecessors] is null;
        }

        // "Total effort" and "Phase 1 total" are totals; a numbered or skilled "Order total" is a task.
        var words = Words.Of(texts[0].Cell.Text);
        var standsAlone = !texts.Skip(1).Any(item => item.Header.Column is Column.Id or Column.Name or Column.Skills or Column.Role);
        return standsAlone && words is [var first, ..] && (words.Length == 1
            ? LoneTotalWords.Contains(first)
            : (TotalWords.Contains(first) || TotalWords.Contains(words[^1])) && (entry[Column.Id] is null || entry[Column.Name] is null) && entry.Given(Column.Predecessors) is null);
    }

    // Where real rows hold no more than a name and an amount, a lone name is a row that lacks its amount.
    private static bool IsLabel(Entry entry, List<Field> fields, Table table, Column amount) =>
        fields is [{ Header.Column: Column.Id or Column.Name or Column.Wbs } only] && table.Has(amount)
        && (table.Has(Column.Id) ? table.Has(Column.Name) : table.Has(Column.Skills) || table.Has(Column.Role))
        && (entry.Fields.Count == 1 || only.Header.Column != Column.Name);
}
