using Spsp.Formats.Reading.Tables;

namespace Spsp.Formats.Reading.Projects;

/// <summary>Finds a sheet's summary rows, whose effort would otherwise be counted twice.</summary>
internal static class SheetOutline
{
    // A sum may have been typed in, rounded.
    private const double SumTolerance = 0.005;

    /// <summary>The row above each in the outline: by a column of levels, by outline numbers, or by how far the names are set in.</summary>
    public static int?[] Parents(Table table, IReadOnlyList<Entry> entries) =>
        table.Has(Column.OutlineLevel) ? Outline.ParentsByLevel([.. entries.Select(entry => entry[Column.OutlineLevel]?.Cell.PlainNumber)])
        : Outline.ParentsByNumber([.. entries.Select(entry => entry.TextOf(Column.Wbs) ?? entry.TextOf(Column.Id))]) is var numbered && numbered.Any(parent => parent is not null) ? numbered
        : Outline.ParentsByLevel([.. entries.Select(entry => (double?)entry[Column.Name]?.Cell.Indent)]);

    /// <summary>A row that heads others is a summary unless it has work of its own: skills, or an effort that is not the sum of theirs.</summary>
    public static bool[] Summaries(Table table, List<Entry> entries, int?[] parents, List<double?> efforts, Findings findings)
    {
        var summaries = new bool[entries.Count];
        var beneath = new double?[entries.Count];
        for (var j = entries.Count - 1; j >= 0; j--)
        {
            if (beneath[j] is { } sum)
            {
                // A summary's duration is a span of time, and so no sum.
                var isDuration = Vocabularies.DurationTerms.Contains(entries[j][Column.Effort]?.Header.Term ?? "");
                summaries[j] = table.Has(Column.OutlineLevel) || efforts[j] is not { } own || (entries[j][Column.Skills] is null && (isDuration || Math.Abs(own - sum) <= SumTolerance * own));
            }

            if (parents[j] is { } parent)
            {
                beneath[parent] = (beneath[parent] ?? 0) + (beneath[j] ?? 0) + (summaries[j] ? 0 : efforts[j] ?? 0);
            }
        }

        if (LoneDoubtfulSummary(table, entries, parents, efforts, summaries) is { } doubtful)
        {
            summaries[doubtful] = false;
        }

        foreach (var entry in entries.Where((_, j) => beneath[j] is not null && !summaries[j] && efforts[j] > 0))
        {
            findings.Warn("These rows head an outline but have an effort of their own, and were planned as tasks; clear the effort to make them summaries", NonDataRows.Name(entry));
        }

        return summaries;
    }

    // A stray indent, or an id such as 1.1 for a task put in later, is no outline where nothing else shows one.
    private static int? LoneDoubtfulSummary(Table table, List<Entry> entries, int?[] parents, List<double?> efforts, bool[] summaries) =>
        !table.Has(Column.OutlineLevel) && !table.Has(Column.Wbs) && Enumerable.Range(0, entries.Count).Where(j => summaries[j]).ToList() is [var only]
        && efforts[only] > 0 && entries[only][Column.Effort] is { Cell.IsColumnSum: false } && parents.Count(parent => parent == only) == 1 ? only : null;
}
