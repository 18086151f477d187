using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>Where on a sheet a table stands: its row of headings, and the rows beneath.</summary>
internal sealed record TableSite(Sheet Sheet, Vocabulary Vocabulary, SheetRow Headings, List<SheetRow> Rows)
{
    private readonly HashSet<int> _amountColumns =
        [.. Headings.Cells.Where(cell => Vocabulary.Understand(cell, guess: true).Column is Column.Effort or Column.Pay).Select(cell => cell.Column)];

    public string Place => $"{Sheet.Source}, row {Headings.Number}";

    public bool HasAmount => _amountColumns.Count > 0;

    /// <summary>True for a row with a number under the effort or the pay, which is data whatever words it holds.</summary>
    public bool Continues(SheetRow row) => row.Cells.Any(cell => _amountColumns.Contains(cell.Column) && cell.Text.Any(char.IsAsciiDigit));

    public Table ToTable(Findings findings)
    {
        var headers = Headings.Cells.Select(cell => Vocabulary.Understand(cell, guess: true)).DistinctBy(header => header.Cell.Column).ToDictionary(header => header.Cell.Column);
        var hasUnitsRow = Rows is [var first, ..] && IsUnitsRow(first, headers);
        foreach (var cell in hasUnitsRow ? Rows[0].Cells.Where(cell => headers.ContainsKey(cell.Column)) : [])
        {
            headers[cell.Column] = headers[cell.Column] with { Words = [.. headers[cell.Column].Words, .. Words.Of(cell.Text)] };
        }

        var entries = Rows.Skip(hasUnitsRow ? 1 : 0).Select(row => ToEntry(row, headers, findings)).Where(entry => entry.Fields.Count > 0);
        return new Table(Place, [.. headers.Values], [.. entries]).WithoutDoubtfulGuesses();
    }

    private static bool IsUnitsRow(SheetRow row, Dictionary<int, Header> headers) =>
        row.Cells.Any(cell => headers.GetValueOrDefault(cell.Column)?.Column is Column.Effort or Column.Pay or Column.Availability)
        && row.Cells.All(cell => cell.Number is null && Currencies.Without(Words.Of(cell.Text)).All(word => word == "%" || TimeUnits.IsLink(word) || TimeUnits.OfWord(word) is not null));

    private Entry ToEntry(SheetRow row, Dictionary<int, Header> headers, Findings findings)
    {
        var place = $"{Sheet.Source}, row {row.Number}";
        if (row.Cells[^1].Column >= Headings.Width)
        {
            findings.Refuse(row.Cells[^1].Place, $"The row has more values than there are headings; put double quotes around a value that holds '{Sheet.Delimiter}'.");
        }

        if (row.IsHidden)
        {
            findings.Warn("Hidden rows were read like the others", place);
        }

        // A name or an effort that is merged over several rows belongs to the first alone.
        var fields = row.Cells.Where(cell => headers.ContainsKey(cell.Column)).Select(cell => new Field(headers[cell.Column], cell))
            .Where(item => !item.Cell.IsMergedCopy || item.Header.Column is not (Column.Id or Column.Name or Column.Effort))
            .ToList();
        foreach (var item in fields.Where(item => item.Cell.IsError && item.Header.Column is Column.Id or Column.Name or Column.Skills))
        {
            findings.Refuse(item.Cell.Place, item.Cell.ErrorMessage);
        }

        return new(place, row.Number, fields);
    }
}
