using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>A list of tasks or of people, under its headings.</summary>
/// <param name="Source">Such as "sheet Tasks, row 1".</param>
internal sealed record Table(string Source, IReadOnlyList<Header> Headers, IReadOnlyList<Entry> Entries)
{
    private readonly HashSet<Column> _columns = [.. Headers.Select(header => header.Column)];

    public bool Has(Column column) => _columns.Contains(column);

    public IEnumerable<Cell> CellsOf(params Column[] columns) =>
        Entries.SelectMany(entry => entry.Fields).Where(item => columns.Contains(item.Header.Column)).Select(item => item.Cell);

    /// <summary>Where an entry's value stands or, if it is blank, belongs.</summary>
    public string PlaceOf(Entry entry, Column column) => entry[column]?.Cell.Place
        ?? (entry.Row > 0 && Headers.Where(header => header.Column == column).MinBy(header => header.Rank) is { } heading ? (heading.Cell with { Row = entry.Row }).Place : entry.Place);

    /// <summary>The same table with some headings understood anew.</summary>
    public Table Reinterpret(Func<Header, Header> change)
    {
        var changed = Headers.ToDictionary(header => header, change);
        return new(Source, [.. Headers.Select(header => changed[header])],
            [.. Entries.Select(entry => entry with { Fields = [.. entry.Fields.Select(item => item with { Header = changed[item.Header] })] })]);
    }

    /// <summary>Drops a guess where another heading means the same, as with "Backend effort" and "Frontend effort". A list may fill several columns.</summary>
    public Table WithoutDoubtfulGuesses()
    {
        var counts = Headers.CountBy(header => header.Column).ToDictionary();
        return Headers.Any(header => header.IsGuess)
            ? Reinterpret(header => header.IsGuess && counts[header.Column] > 1 && header.Column is not (Column.Skills or Column.Predecessors) ? new(header.Cell, header.Words) : header)
            : this;
    }

    /// <summary>Warns of every filled column that does not shape the plan, and of each heading that was guessed.</summary>
    public void ReportHeadings(string listName, Findings findings)
    {
        foreach (var header in Entries.SelectMany(entry => entry.Fields).Select(item => item.Header).Distinct())
        {
            if (header.Column == Column.Unknown)
            {
                findings.Warn($"In the list of {listName}, these were not used", header.Cell.Quoted);
            }
            else if (header.Column == Column.Assignee)
            {
                findings.Warn($"{header.Cell.Quoted} was not used, since the planner chooses the teams; call it 'Must include' to keep those people on their tasks.");
            }
            else if (header.IsGuess)
            {
                findings.Warn($"The heading {header.Cell.Quoted} was read as '{header.Term}'.");
            }
        }
    }
}
