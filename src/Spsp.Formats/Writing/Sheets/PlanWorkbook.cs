using System.Globalization;
using ClosedXML.Excel;
using Spsp.Core.Results;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>A result as an Excel workbook. It holds values only, never a formula.</summary>
internal static class PlanWorkbook
{
    // Past this the sheet is left out; the Plan sheet still holds every team.
    private const int MostAssignments = 20_000;
    private const int LongestCell = 32_767;
    private const string CutShort = "; (cut short, see plan.csv)";

    public static byte[] Write(RunResult result)
    {
        var plan = new PlanView(result);
        using var workbook = new XLWorkbook();
        workbook.Properties.Author = "Spsp";
        workbook.Properties.Created = workbook.Properties.Modified = StablePackage.Time;
        var planSheet = Add(workbook, PlanSheet.Of(plan));
        var summary = Add(workbook, OverviewSheets.Summary(plan), filtered: false);
        if (OverviewSheets.Assignments(plan) is { Rows.Count: <= MostAssignments } assignments)
        {
            Add(workbook, assignments);
        }

        Add(workbook, OverviewSheets.Workload(plan));
        Add(workbook, InstanceSheets.Tasks(plan.Instance));
        Add(workbook, InstanceSheets.People(plan.Instance));
        Add(workbook, InstanceSheets.Project(plan.Instance, result.Options), filtered: false);
        Add(workbook, InstanceSheets.Options(result.Options), filtered: false);

        planSheet.SheetView.FreezeColumns(2);
        if (!plan.Best.Feasible)
        {
            planSheet.TabColor = XLColor.Red;
            summary.SetTabActive().SetTabSelected();
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return StablePackage.Repack(bytes);
    }

    private static IXLWorksheet Add<T>(XLWorkbook workbook, Table<T> table, bool filtered = true)
    {
        var sheet = workbook.AddWorksheet(table.Name);
        foreach (var (c, column) in table.Columns.Index())
        {
            // Styled before it is filled, so that cells inherit the style. Text format keeps an edited "=" cell from becoming a formula.
            var cells = sheet.Column(c + 1);
            cells.Width = column.Width;
            cells.Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top).Alignment.SetWrapText(column.Width >= 30 && !IsCrowded(table, column));
            cells.Style.Alignment.Horizontal = filtered ? XLAlignmentHorizontalValues.General : XLAlignmentHorizontalValues.Left;
            if (column.Format is { } format && !(format == CellFormat.Text && IsCrowded(table, column)))
            {
                cells.Style.NumberFormat.Format = format;
            }

            var header = sheet.Cell(1, c + 1).SetValue(column.Header);
            header.Style.Font.SetBold().Alignment.SetWrapText().Fill.SetBackgroundColor(XLColor.FromHtml(column.Editable ? "#FFE9A8" : "#DDE6F1"));
            foreach (var (r, row) in table.Rows.Index())
            {
                Set(sheet.Cell(r + 2, c + 1), column.Value(row));
            }
        }

        if (filtered)
        {
            sheet.Range(1, 1, table.Rows.Count + 1, table.Columns.Count).SetAutoFilter();
        }

        sheet.SheetView.FreezeRows(1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetRowsToRepeatAtTop(1, 1);
        sheet.PageSetup.FitToPages(1, 0);
        return sheet;
    }

    // Excel shows a text-format cell of over 255 characters as hashes, and wrapping one makes a row as high as the screen.
    private static bool IsCrowded<T>(Table<T> table, Column<T> column) =>
        column.Format == CellFormat.Text && table.Rows.Any(row => column.Value(row) is string { Length: > 255 });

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
