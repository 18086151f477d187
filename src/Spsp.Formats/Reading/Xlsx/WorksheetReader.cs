using System.Globalization;
using System.Text;
using System.Xml;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Text;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Xlsx;

/// <summary>Streams the cells of a workbook's sheets, counting them against the limits.</summary>
internal sealed class WorksheetReader(List<string> strings, NumberFormats formats, InputLimits limits)
{
    private const int LastRow = 1 << 20;

    private long _values;
    private long _characters;

    public WorksheetContent Read(byte[] xml, Sheet tab)
    {
        var sheet = new WorksheetContent(tab);
        var (row, column, style, type) = (0, -1, 0, "");
        StringBuilder value = new(), formula = new();
        StringBuilder? target = null;
        var inPhonetics = false;
        foreach (var node in SafeXml.Nodes(xml, limits))
        {
            var begins = node.NodeType == XmlNodeType.Element;
            var opens = begins && !node.IsEmptyElement;
            switch (node.LocalName)
            {
                case "row" when begins:
                    (row, column) = (Whole(node.GetAttribute("r")) is int number and > 0 and <= LastRow ? number : row + 1, -1);
                    if (opens && node.GetAttribute("hidden") is "1" or "true")
                    {
                        sheet.HiddenRows.Add(row);
                    }

                    break;
                case "c" when begins:
                    (row, column) = Address(node.GetAttribute("r")) ?? (Math.Max(1, row), column + 1);
                    (style, type) = (Whole(node.GetAttribute("s")) ?? 0, node.GetAttribute("t") ?? "n");
                    value.Clear();
                    formula.Clear();
                    break;
                case "c":
                    Add(sheet, new("", tab.Source, row, column), type, style, value.ToString(), formula.ToString());
                    break;
                case "v" or "t" or "f":
                    target = !opens || inPhonetics ? null : node.LocalName == "f" ? formula : value;
                    break;
                case "rPh":
                    inPhonetics = opens;
                    break;
                case "mergeCell" when node.GetAttribute("ref")?.Split(':') is [var from, var to] && Address(from) is { } top && Address(to) is { } bottom:
                    limits.CheckValues(++_values);
                    sheet.Merges.Add((top.Row, bottom.Row, top.Column));
                    break;
                case "":
                    target?.Append(node.Value);
                    break;
            }
        }

        return sheet;
    }

    private static int? Whole(string? text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static (int Row, int Column)? Address(string? reference)
    {
        var letters = reference.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        return reference is not null && letters is >= 1 and <= 3 && Whole(reference[letters..]) is int row and > 0 and <= LastRow
            ? (row, reference[..letters].Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1)
            : null;
    }

    private void Add(WorksheetContent sheet, Cell blank, string type, int style, string value, string formula)
    {
        // A formula of the type "str" with no value has been calculated, to the empty text.
        if (value.Length == 0 && formula.Length > 0 && type != "str")
        {
            limits.CheckValues(++_values);
            sheet.Uncalculated.Add(new(blank, formula, style));
        }
        else if (value.Length > 0)
        {
            var cell = type switch
            {
                "s" => blank with { Text = strings.ElementAtOrDefault(Whole(value.Trim()) ?? -1) ?? throw Workbook.Damaged() },
                "b" => blank with { Text = value == "0" ? "false" : "true" },
                "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) => formats.Fill(blank, number, style),
                _ => blank with { Text = SharedStrings.Unescape(value).Trim() },
            };

            // One shared text may stand in any number of cells, so texts count at their full length each time.
            limits.CheckValues(++_values);
            limits.CheckUnpackedSize(_characters += cell.Text.Length);
            sheet.Put(cell);
        }
    }
}
