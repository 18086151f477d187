using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>A project as a workbook, CSV files and JSON all give it. Reading them by one path is what makes their instances the same.</summary>
internal sealed record ProjectTables(Table Tasks, Table People, Entry Settings)
{
    /// <summary>True for JSON, whose schema fixes the units, and which has no totals or headings among its tasks.</summary>
    public bool IsDocument { get; init; }

    /// <summary>The decimal mark that goes with the kind of file, if one does.</summary>
    public char? UsualMark { get; init; }

    public Instance Read(RunOptions options, InputLimits limits, Findings findings)
    {
        limits.CheckTasks(Tasks.Entries.Count, Tasks.Source);
        limits.CheckPeople(People.Entries.Count, People.Source);
        CheckLists(limits);

        var numbers = new NumberReader(
            [.. Tasks.CellsOf(Column.Effort), .. People.CellsOf(Column.Availability), .. Settings.CellsOf(Column.HoursPerDay), .. Settings.CellsOf(Column.DaysPerMonth)],
            [.. People.CellsOf(Column.Pay), .. Settings.CellsOf(Column.Budget)],
            UsualMark,
            options,
            findings);
        var dates = new DateReader(Tasks.CellsOf(Column.EarliestStart, Column.Unknown).Concat(Settings.Fields.Select(item => item.Cell)), options, findings);
        var settings = new SettingsReader(Settings, numbers, dates, findings);
        var calendar = settings.Calendar(options);
        var amounts = new AmountReader(numbers, dates, calendar, findings);
        var units = new UnitRules(this, options, calendar, findings);

        var tasks = new TaskRows(this, amounts, units, findings).Read();
        var people = new PeopleRows(this, amounts, new AvailabilityReader(People, numbers, calendar, IsDocument, findings), units, calendar, findings).Read(tasks);
        findings.Locate(new(FieldKind.Project), tasks.Count == 0 ? Tasks.Source : people.Count == 0 ? People.Source : Settings.Place);
        var instance = new ProjectAssembler(tasks, people, limits, findings).Assemble();
        return settings.Complete(instance with { Calendar = calendar }, amounts, units);
    }

    // One cell can hold a list of any length.
    private void CheckLists(InputLimits limits) => limits.CheckValues(new[] { Tasks, People }
        .SelectMany(table => table.CellsOf(Column.Skills, Column.Role, Column.Predecessors, Column.Successors, Column.MustInclude, Column.MustExclude))
        .Sum(cell => cell.Items?.Count ?? ListText.Split(cell.Text).LongCount()));
}
