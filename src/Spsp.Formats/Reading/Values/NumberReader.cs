using Spsp.Core.Options;
using static System.FormattableString;

namespace Spsp.Formats.Reading.Values;

/// <summary>A number, and the words that stood around it.</summary>
internal sealed record Quantity(double Value, string[] Words);

/// <summary>Reads a file's numbers. One such as 1,234 is settled by the option, by the file's other numbers or by its delimiter, or else refused.</summary>
internal sealed class NumberReader
{
    private readonly char? _chosenMark;
    private readonly char? _fileMark;
    private readonly char? _moneyMark;
    private readonly Findings _findings;

    /// <param name="usualMark">The decimal mark that goes with the kind of file, if one does.</param>
    public NumberReader(IEnumerable<Cell> numbers, IEnumerable<Cell> money, char? usualMark, RunOptions options, Findings findings)
    {
        _chosenMark = options.DecimalMark switch { "point" => '.', "comma" => ',', _ => null };
        _moneyMark = ProvenMark(money);
        _fileMark = ProvenMark(numbers) ?? _moneyMark ?? usualMark;
        _findings = findings;
    }

    private NumberReader(NumberReader other) => (_chosenMark, _fileMark, _moneyMark, _findings) = (other._chosenMark, other._fileMark, other._moneyMark, new());

    /// <summary>A reader like this one that says nothing.</summary>
    public NumberReader Silent() => new(this);

    /// <summary>Each number in the cell; empty where it holds something else, and null once it has been refused as ambiguous.</summary>
    public List<Quantity>? Read(Cell cell, bool isMoney = false)
    {
        if (cell.Number is { } stored)
        {
            return [new(stored, Words.Of(cell.Adornment))];
        }

        var quantities = new List<Quantity>();
        foreach (var number in NumberText.In(cell.Text))
        {
            var (point, comma) = (number.WithDecimalPoint, number.WithDecimalComma);

            // A dash or a bracket that touches the number is an accountant's minus, or a range.
            if (cell.IsError || (point ?? comma) is not { } value || number.Before.AsSpan().ContainsAny("-(<>") || number.After is ['-', ..] && !char.IsLetter(number.After[^1]))
            {
                return [];
            }

            if (point is { } ifPoint && comma is { } ifComma && ifPoint != ifComma)
            {
                if ((_chosenMark ?? (isMoney ? _moneyMark ?? MarkOfMoney(number, cell) : _fileMark)) is not { } mark)
                {
                    _findings.Refuse(cell.Place, Invariant($"{cell.Quoted} may be {ifPoint} or {ifComma}; write it without a thousands separator, or set the option decimalMark to point or comma."));
                    return null;
                }

                value = mark == '.' ? ifPoint : ifComma;
            }

            quantities.Add(new(value, Words.Of($"{number.Before} {number.After}")));
        }

        return quantities;
    }

    private static char? ProvenMark(IEnumerable<Cell> cells) =>
        cells.Where(cell => cell.Number is null && cell.Date is null).Select(cell => NumberText.In(cell.Text) is [var only] ? only.ProvenMark : null)
            .OfType<char>().Distinct().ToList() is [var mark] ? mark : null;

    // Money seldom has three decimals, and hardly ever with a 0 as the third.
    private char MarkOfMoney(NumberText number, Cell cell)
    {
        var (separator, other) = number.Digits.Contains('.', StringComparison.Ordinal) ? ('.', ',') : (',', '.');
        if (_fileMark == separator && number.Digits[^1] != '0')
        {
            return separator;
        }

        if (_fileMark != other)
        {
            _findings.Warn($"In amounts of money '{separator}' was read as a thousands separator; if it is the decimal mark, set the option decimalMark", cell.Quoted);
        }

        return other;
    }
}
