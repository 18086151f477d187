using System.Globalization;
using ClosedXML.Excel;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>Lays a table out as a worksheet that reads and prints well.</summary>
internal static class WorksheetLayout
{
    private const int LongestCell = 32_767;
    private const string CutShort = "; (cut short, see plan.csv)";

    // Excel may show a longer cell of text format as hashes.
    private const int LongestTextFormatCell = 255;
    private const int MostLines = 4;
    private const double LineHeight = 15;

    public static IXLWorksheet AddSheet<T>(this XLWorkbook workbook, Table<T> table, bool filtered = true)
    {
        var sheet = workbook.AddWorksheet(table.Name);
        var cells = table.Cells.Select(row => row.ToArray()).ToList();
        foreach (var (c, column) in table.Columns.Index())
        {
            Style(sheet.Column(c + 1), column, isShort: cells.All(row => row[c] is not string { Length: > LongestTextFormatCell }));
        }

        foreach (var (r, row) in cells.Index())
        {
            foreach (var (c, value) in row.Index())
            {
                Set(sheet.Cell(r + 1, c + 1), value);
            }

            // Not every spreadsheet fits a row to its wrapped text on opening.
            var lines = row.Zip(table.Columns, (value, column) => value is string text ? Math.Ceiling(text.Length / (column.Width - (r == 0 ? 4 : 2))) : 1).Max();
            if (lines > 1)
            {
                sheet.Row(r + 1).Height = LineHeight * Math.Min(lines, MostLines);
            }
        }

        if (filtered)
        {
            sheet.Range(1, 1, cells.Count, table.Columns.Count).SetAutoFilter();
        }

        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetRowsToRepeatAtTop(1, 1);
        sheet.PageSetup.FitToPages(1, 0);
        return sheet;
    }

    // Cells inherit their column's style. Text format keeps a cell that begins with "=" from becoming a formula when it is edited.
    private static void Style<T>(IXLColumn cells, Column<T> column, bool isShort)
    {
        var isFigure = column.Format is not (null or CellFormat.Text);
        cells.Width = column.Width;
        cells.Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top).Alignment.SetWrapText()
            .Alignment.SetHorizontal(isFigure ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left);
        if (column.Format is { } format && isShort)
        {
            cells.Style.NumberFormat.Format = format;
        }

        // The indent keeps a heading clear of its filter button.
        cells.Style.Alignment.Indent = isFigure ? 2 : 1;
        cells.Cell(1).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml(column.Editable ? "#FFE9A8" : "#DDE6F1"));
    }

    private static void Set(IXLCell cell, object? value)
    {
        switch (value)
        {
            case null or "":
                break;
            case DateOnly { Year: > 1900 } date:
                cell.SetValue(date.ToDateTime(TimeOnly.MinValue)).Style.NumberFormat.Format = CellFormat.Date;
                break;
            case DateOnly date:
                cell.Value = PlanWording.Date(date, "yyyy-MM-dd");
                break;
            case double number when double.IsFinite(number):
                cell.Value = number;
                break;
            case int number:
                cell.Value = number;
                break;
            default:
                var text = Convert.ToString(value, CultureInfo.InvariantCulture)!;
                text = XmlText.Clean(text.Length < LongestCell ? text : text[..(LongestCell - CutShort.Length - 1)] + CutShort);

                // ClosedXML takes one leading apostrophe for Excel's "this is text" prefix.
                cell.Value = text.StartsWith('\'') ? $"'{text}" : text;
                break;
        }
    }
}
