namespace Spsp.Formats.Reading.Values;

/// <summary>A filled value of a sheet, a JSON document or Project XML, and where it stood.</summary>
/// <param name="Source">Such as "sheet Tasks"; the whole place for a value that has no row.</param>
/// <param name="Row">From 1, as a spreadsheet shows it.</param>
/// <param name="Column">From 0.</param>
internal sealed record Cell(string Text, string Source, int Row = 0, int Column = 0)
{
    /// <summary>Set where the file stores a number as a number.</summary>
    public double? Number { get; init; }

    /// <summary>What the cell's number format shows beside the number, such as "%", "€" or "days".</summary>
    public string Adornment { get; init; } = "";

    public DateOnly? Date { get; init; }

    /// <summary>Set where the file itself divides a list, so that no item is split further.</summary>
    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>True in the lower rows of a merged cell.</summary>
    public bool IsMergedCopy { get; init; }

    /// <summary>True for a spreadsheet's error, such as #REF!, whether stored as one or saved as text.</summary>
    public bool IsError => Text is "#N/A" or "#NAME?" or "#REF!" or "#VALUE!" or "#DIV/0!" or "#NUM!" or "#NULL!" or "#SPILL!" or "#CALC!";

    public string Place => Row == 0 ? Source : $"{Source}, row {Row}, column {Letters(Column)}";

    public string Quoted => Findings.Quote(Text);

    private static string Letters(int column) => (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));
}
