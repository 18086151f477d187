using Spsp.Core.Model;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>Reads a share of full time from 50%, 0.5, "half time" or "20 hours a week".</summary>
internal sealed class AvailabilityReader(Table people, NumberReader numbers, WorkCalendar calendar, bool isDocument, Findings findings)
{
    // Up to here a bare number is a count of full-time people.
    private const double LargestShare = 4;

    // A column of bare numbers that reaches this is in percent; below it, it may as well hold hours a week.
    private const double PlainlyPercent = 50;

    private readonly Lazy<bool> _columnIsPercent = new(() =>
        people.CellsOf(Column.Availability).Any(cell => numbers.Read(cell) is [{ Value: >= PlainlyPercent and <= 100, Words: [] }]));

    /// <summary>The share, or null after saying what is wrong.</summary>
    public double? Read(Field field)
    {
        var cell = field.Cell;
        if (Named(field) is { } named)
        {
            return named;
        }

        if ((cell.Date is null ? numbers.Read(cell) : []) is not { } parts)
        {
            return null;
        }

        var share = parts switch
        {
            [{ Words: ["%"] } only] => cell.Number is null ? NumberText.Shift(only.Value, -2) : only.Value,
            [{ Words: ["fte"] } only] => only.Value,
            [{ Words: [] } only] when field.Header.Units is [] || field.Header.Words.Contains("%") => Bare(only.Value, field),
            [{ Words: [] } only] => OfTime(only.Value, field.Header.Units),
            [var only] when TimeUnits.Parse(string.Join(' ', only.Words)) is { } units => OfTime(only.Value, units is [_] && field.Header.Units is [_, _] both ? [units[0], both[1]] : units),
            _ => null,
        };
        if (share is null)
        {
            findings.Refuse(cell.Place, $"{cell.Quoted} is not a clear availability; give a share of full time such as 50% or 0.5, or a time such as 20 hours a week.");
        }

        return share;
    }

    private static double? Named(Field field) => Words.Key(field.Cell.Text) switch
    {
        "fulltime" or "full" or "vollzeit" => 1,
        "halftime" or "half" => 0.5,
        "yes" when field.Header.Term == "available" => 1,
        "no" when field.Header.Term == "available" => 0,
        _ => null,
    };

    // "Hours per week" and "Weekly hours" alike.
    private double? OfTime(double amount, TimeUnit[] units) =>
        units is [var first, var second] && first != second ? units.Min().ToDays(amount, calendar) / units.Max().ToDays(1, calendar) : null;

    private double? Bare(double value, Field field)
    {
        var headedPercent = field.Header.Words.Contains("%");
        if (!headedPercent && (field.Header.Term == "fte" || (isDocument && field.Header.Term == "maxdedication")))
        {
            return value;
        }

        if (value <= (headedPercent ? 1 : LargestShare))
        {
            if (value > 1 || (headedPercent && value > 0))
            {
                findings.Warn($"Under {field.Header.Cell.Quoted}, 1 was read as one person's full time, here", field.Cell.Place);
            }

            return value;
        }

        if (!headedPercent && _columnIsPercent.Value)
        {
            findings.Warn($"{field.Header.Cell.Quoted} was read as percentages; for hours, call the column 'Hours per week'.");
        }

        return headedPercent || _columnIsPercent.Value ? NumberText.Shift(value, -2) : null;
    }
}
