using System.Globalization;
using System.Text;
using CsvHelper;
using Spsp.Core.Options;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>CSV that a spreadsheet opens safely: numbers at full precision, ISO dates, and text that cannot run as a formula.</summary>
internal static class CsvTable
{
    /// <param name="rows">The header first. A cell is text, a number, a date, a truth value or null.</param>
    /// <param name="byteOrderMark">Excel needs one to see that the file is UTF-8.</param>
    public static byte[] Write(IEnumerable<IEnumerable<object?>> rows, bool byteOrderMark = true)
    {
        using var bytes = new MemoryStream();
        using (var csv = CsvWriter.Create(new StreamWriter(bytes, new UTF8Encoding(byteOrderMark))))
        {
            foreach (var row in rows)
            {
                foreach (var cell in row)
                {
                    csv.WriteField(Format(cell));
                }

                csv.EndRecord();
            }
        }

        return bytes.ToArray();
    }

    // A leading apostrophe is itself guarded, so that a reader can always take exactly one off.
    private static string Format(object? cell) => cell switch
    {
        string text => text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] ? $"'{text}" : text,
        DateOnly date => date.ToString(OptionCatalog.DateFormat, CultureInfo.InvariantCulture),
        bool flag => flag ? "true" : "false",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
