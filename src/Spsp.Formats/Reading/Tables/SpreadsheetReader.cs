using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading.Projects;

namespace Spsp.Formats.Reading.Tables;

/// <summary>A project from sheets, be they a workbook's or CSV files.</summary>
internal static class SpreadsheetReader
{
    public static Instance Read(IReadOnlyList<Sheet> sheets, RunOptions options, InputLimits limits, Findings findings)
    {
        var found = sheets.Select(sheet => (Sheet: sheet, Sites: TableFinder.On(sheet))).ToList();
        var sites = found.SelectMany(entry => entry.Sites).ToList();
        var others = found.Where(entry => entry.Sites.Count == 0).Select(entry => entry.Sheet).ToList();
        var taskSite = TableFinder.Choose(sites, Vocabularies.Tasks, findings);
        var peopleSite = TableFinder.Choose(sites, Vocabularies.People, findings);
        if (taskSite is null || peopleSite is null)
        {
            ExplainMissing(taskSite is null, peopleSite is null, others, sheets, findings);
        }

        findings.ThrowIfAny();
        var used = found.FindAll(entry => entry.Sites.Contains(taskSite!) || entry.Sites.Contains(peopleSite!));
        WarnOfUnused(sheets, [.. used.Select(entry => entry.Sheet), .. others.Where(SheetSettings.MayHoldSettings)], findings);
        var tasks = taskSite!.ToTable(findings);
        var settings = SheetSettings.Gather(others, used.Select(entry => entry.Sites[0]), tasks, findings);
        return new ProjectTables(tasks, peopleSite!.ToTable(findings), settings) { UsualMark = taskSite.Sheet.Delimiter == ',' ? '.' : null }.Read(options, limits, findings);
    }

    // A sheet of holidays or of links would matter to its author. One column of text is a note, and our export's other sheets are its results.
    private static void WarnOfUnused(IReadOnlyList<Sheet> sheets, List<Sheet> used, Findings findings)
    {
        var isOurExport = sheets.Any(sheet => sheet.Name == "Plan") && sheets.Any(sheet => sheet.Name == "Options");
        foreach (var sheet in sheets.Except(used).Where(sheet => !isOurExport && !sheet.IsHidden && sheet.Rows.Any(row => row.Cells is not [{ Date: null }])))
        {
            findings.Warn("These were not used", sheet.Source);
        }
    }

    private static void ExplainMissing(bool tasks, bool people, List<Sheet> unused, IReadOnlyList<Sheet> sheets, Findings findings)
    {
        var home = sheets.Any(sheet => sheet.Delimiter is not null) ? "a CSV file of its own, given with the other or in one zip with it" : "a sheet of its own";
        void Explain(Vocabulary kind, string noun, string headings)
        {
            var likely = unused.Find(sheet => TableFinder.KindNamed(sheet.Name) == kind) ?? unused.Find(sheet => TableFinder.KindNamed(sheet.Name) is null && !SheetSettings.IsSettingsSheet(sheet));
            var row = likely?.Rows.Take(20).MaxBy(row => row.Cells.Count);
            var seen = row is null ? "" : $" among the headings {Findings.List([.. row.Cells.Select(cell => cell.Quoted)])}";
            findings.Refuse(
                row is null ? likely?.Source : $"{likely?.Source}, row {row.Number}",
                $"No list of {noun} was found{seen}. It needs a row of headings such as {headings}, in {home}; 'spsp template' writes an example.");
        }

        if (tasks)
        {
            Explain(Vocabularies.Tasks, "tasks", "Task, Effort (days), Skills, Predecessors");
        }

        if (people)
        {
            Explain(Vocabularies.People, "people", "Name, Salary per month, Availability, Skills");
        }
    }
}
