using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading.Projects;

namespace Spsp.Formats.Reading.Tables;

/// <summary>A project from sheets, be they a workbook's or CSV files.</summary>
internal static class SpreadsheetReader
{
    public static Instance Read(IReadOnlyList<Sheet> sheets, RunOptions options, InputLimits limits, Findings findings)
    {
        var found = sheets.Select(sheet => (Sheet: sheet, Sites: TableFinder.On(sheet).FindAll(site => !SheetSettings.IsProjectName(site)))).ToList();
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
        var (taskRows, beneathTasks) = TableFoot.Split(taskSite!, findings);
        var (peopleRows, beneathPeople) = TableFoot.Split(peopleSite!, findings);
        var tasks = taskRows.ToTable(findings);
        var settings = SheetSettings.Gather(others, used.Select(entry => entry.Sites[0]), [.. beneathTasks, .. beneathPeople], tasks, findings);
        return new ProjectTables(tasks, peopleRows.ToTable(findings), settings) { UsualMark = taskRows.Sheet.Delimiter == ',' ? '.' : null }.Read(options, limits, findings);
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

    private static string Lacking(Vocabulary kind, SheetRow headings)
    {
        var columns = headings.Cells.Select(cell => kind.Understand(cell, guess: true).Column).ToHashSet();
        var isTasks = kind == Vocabularies.Tasks;
        string?[] lacking =
        [
            columns.Overlaps([Column.Name, Column.Id, Column.Wbs]) ? null : isTasks ? "the task's name" : "the person's name",
            isTasks ? columns.Contains(Column.Effort) ? null : "the effort as a time"
                : columns.Overlaps([Column.Pay, Column.Availability, Column.Skills, Column.Role]) ? null : "the pay, the availability or the skills",
        ];
        return lacking.OfType<string>().ToList() is [_, ..] names ? $": there is no column for {string.Join(", nor for ", names)}" : "";
    }

    private static void ExplainMissing(bool tasks, bool people, List<Sheet> unused, IReadOnlyList<Sheet> sheets, Findings findings)
    {
        var home = sheets.Any(sheet => sheet.Delimiter is not null) ? "a CSV file of its own, given with the other or in one zip with it" : "a sheet of its own";
        void Explain(Vocabulary kind, string noun, string headings)
        {
            var likely = unused.Find(sheet => TableFinder.KindNamed(sheet.Name) == kind) ?? unused.Find(sheet => TableFinder.KindNamed(sheet.Name) is null && !SheetSettings.IsSettingsSheet(sheet));
            var row = likely?.Rows.Take(20).MaxBy(row => row.Cells.Count);
            var seen = row is null ? "" : $" among the headings {Findings.List([.. row.Cells.Select(cell => cell.Quoted)])}{Lacking(kind, row)}";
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
