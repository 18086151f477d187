using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Spsp.Formats.Reading.Xlsx;

/// <summary>Works out formulas that were saved without results. One that cannot be worked out shows as #CALC!, and is refused if it is read.</summary>
internal static partial class FormulaCalculator
{
    // The library recurses through a formula and through the cells that it refers to, so both are bounded, and get a stack to match.
    private const int MostFormulas = 10_000;
    private const int MostCells = 200_000;
    private const int LongestFormula = 400;
    private const int StackBytes = 256 << 20;

    // Only functions whose work is bounded by the cells that exist, and whose result is the same at every reading.
    private static readonly HashSet<string> Functions = new(
        "SUM SUBTOTAL SUMIF SUMPRODUCT COUNTIF PRODUCT AVERAGE MIN MAX COUNT COUNTA ROUND ROUNDUP ROUNDDOWN CEILING FLOOR INT ABS MOD IF IFERROR AND OR NOT ISBLANK VLOOKUP INDEX MATCH ROW DATE TRIM UPPER LOWER VALUE CONCATENATE".Split(' '),
        StringComparer.OrdinalIgnoreCase);

    public static void Calculate(List<WorksheetContent> sheets, IEnumerable<(string Name, string Reference)> names, CellStyles styles)
    {
        foreach (var sheet in sheets)
        {
            sheet.Uncalculated.ForEach(formula => sheet.Put(formula.Blank with { Text = "#CALC!" }));
        }

        if (sheets.Sum(sheet => sheet.Uncalculated.Count) <= MostFormulas && sheets.Sum(sheet => sheet.Cells.Count) <= MostCells)
        {
            var thread = new Thread(() => Attempt(() => Evaluate(sheets, names, styles)), StackBytes);
            thread.Start();
            thread.Join();
        }
    }

    private static void Evaluate(List<WorksheetContent> sheets, IEnumerable<(string Name, string Reference)> names, CellStyles styles)
    {
        using var workbook = new XLWorkbook();
        var pending = new List<(WorksheetContent Sheet, Formula Formula, IXLCell Copy)>();
        foreach (var sheet in sheets)
        {
            var copy = workbook.AddWorksheet(sheet.Tab.Name);
            foreach (var cell in sheet.Cells.Values)
            {
                copy.Cell(cell.Row, cell.Column + 1).Value = cell.IsError ? XLError.NoValueAvailable : cell.Number is { } number ? (XLCellValue)number : cell.Text;
            }

            pending.AddRange(sheet.Uncalculated.Where(formula => IsTame(formula.Text)).Select(formula => (sheet, formula, copy.Cell(formula.Blank.Row, formula.Blank.Column + 1))));
        }

        foreach (var (name, reference) in names.Where(name => IsTame(name.Reference) && PlainReference().IsMatch(name.Reference)))
        {
            Attempt(() => workbook.DefinedNames.Add(name, reference));
        }

        pending.ForEach(item => Attempt(() => item.Copy.FormulaA1 = item.Formula.Text));
        pending.ForEach(item => Attempt(() => Store(item.Sheet, item.Formula, item.Copy.Value, styles)));
    }

    private static void Store(WorksheetContent sheet, Formula formula, XLCellValue value, CellStyles styles)
    {
        if (!value.IsError)
        {
            var blank = formula.Blank;
            sheet.Cells.Remove((blank.Row, blank.Column));
            sheet.Put(value.IsUnifiedNumber ? styles.Fill(blank, value.GetUnifiedNumber(), formula.Style) : blank with { Text = value.ToString(CultureInfo.InvariantCulture).Trim() });
        }
    }

    private static bool IsTame(string formula) => formula.Length <= LongestFormula && !VastRange().IsMatch(formula) && Call().Matches(formula).All(call => Functions.Contains(call.Groups[1].Value));

    // The library reports a cycle, bad syntax and a missing feature by exceptions of many types; each leaves the cell as #CALC!.
    private static void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
        }
    }

    [GeneratedRegex(@"([A-Za-z][\w.]*)\s*\(")]
    private static partial Regex Call();

    // Whole rows, more than the columns A to Z, or more than 9,999 rows.
    [GeneratedRegex(@"[0-9]:\$?[0-9]|:\$?(?:[A-Z]{2}|[A-Z]\$?[0-9]{5})|(?:[A-Z]{2}\$?[0-9]*|[0-9]{5}):", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex VastRange();

    [GeneratedRegex(@"^[^!]+![$A-Z0-9:]+$")]
    private static partial Regex PlainReference();
}
