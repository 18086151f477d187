using System.Text.RegularExpressions;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Formats.Reading.Projects;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Plans;

/// <summary>The exported plan sheet, of a workbook or as CSV: a row a task, with its team and its start.</summary>
internal static partial class SheetPlanReader
{
    public static Plan Read(IReadOnlyList<Sheet> sheets, Instance instance, RunOptions options, PlanNames names, Findings findings)
    {
        var site = sheets.OrderByDescending(sheet => Words.Key(sheet.Name) == "plan").Select(Find).FirstOrDefault(found => found is not null)
            ?? throw new InputException(null, "No plan was found; it needs the columns 'ID' or 'Task', 'Team', and 'Start (months)' or 'Start date', as 'spsp solve --out' writes them.");
        var table = site.ToTable(findings);
        var starts = new SheetStarts(table, options.ApplyTo(instance.Calendar), options, findings);
        var settings = Settings(sheets, instance);
        var plan = new List<PlannedTask>();
        foreach (var entry in table.Entries.Where(entry => entry[Column.Team] is not null || TotalLabels.Of(entry, Column.WorkingDays) is not (TotalLabel.Missing or >= TotalLabel.Likely)))
        {
            // The export guards a CSV file's text against being run as a formula by one leading apostrophe.
            string? TextOf(Column column) => entry[column]?.Cell.Text is { } text ? site.Sheet.Delimiter is not null && text is ['\'', _, ..] ? text[1..] : text : null;
            var team = Team(new(TextOf(Column.Team) ?? "", table.PlaceOf(entry, Column.Team)), names, settings);
            if (names.Task(TextOf(Column.Id), TextOf(Column.Name), entry.Place) is { } task)
            {
                var planned = new PlannedTask(task, team, null);
                plan.Add(planned with { Start = starts.Read(entry, planned.Duration) });
            }
        }

        starts.CheckCalendar();
        return new(new StartSettler(instance, settings?.Rules ?? names.ChosenRules).Settle(plan), settings);
    }

    private static TableSite? Find(Sheet sheet)
    {
        static bool IsHeadings(SheetRow row) => row.Cells.Select(cell => Vocabularies.Plan.Understand(cell).Column).ToHashSet() is var columns
            && columns.Contains(Column.Team) && columns.Overlaps([Column.Id, Column.Name]);
        var rows = sheet.Rows.SkipWhile(row => !IsHeadings(row)).ToList();
        return rows is [var headings, .. var rest] ? new(sheet, Vocabularies.Plan, headings, rest) : null;
    }

    private static RunSettings? Settings(IReadOnlyList<Sheet> sheets, Instance instance)
    {
        var rows = sheets.FirstOrDefault(sheet => Words.Key(sheet.Name) == "options" && sheet.Delimiter is null)?.Rows.Skip(1).Where(row => row.Cells.Count > 1);
        return rows is null ? null : Solver.Create(instance, OptionText.Parse(rows.Select(row => KeyValuePair.Create(row.Cells[0].Text, row.Cells[1].Text)))).Settings;
    }

    private static List<Assignment> Team(Cell cell, PlanNames names, RunSettings? settings)
    {
        var team = new List<Assignment>();
        var listed = cell with { Text = CommaInShare().Replace(cell.Text, ".") };
        foreach (var member in names.People.Split(listed, item => Divide(item).Name))
        {
            var (name, share) = names.People.Has(member) ? (member, null) : Divide(member);
            names.AddMember(team, name, share, cell.Place, settings);
        }

        return team;
    }

    // "Designer (50%)", or as Microsoft Project writes it, "Designer[50%]".
    private static (string Name, double? Share) Divide(string member)
    {
        if (Share().Match(member) is not { Success: true } match || NumberText.In(match.Groups["number"].Value) is not [{ WithDecimalPoint: { } number }])
        {
            return (member, null);
        }

        return (ListText.Unquote(member[..match.Index]), match.Value.Contains('%', StringComparison.Ordinal) ? NumberText.Shift(number, -2) : number);
    }

    [GeneratedRegex(@"(?:[(\[] ?(?<number>[-+0-9.eE]{1,30}) ?%? ?[)\]]|[: ] ?(?<number>[0-9.]{1,30}) ?%)$", RegexOptions.RightToLeft)]
    private static partial Regex Share();

    [GeneratedRegex(@"(?<=[(\[][0-9]{1,3}),(?=[0-9]{1,20} ?%?[)\]])")]
    private static partial Regex CommaInShare();
}
