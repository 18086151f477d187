using System.Globalization;
using Spsp.Core.Model;
using Spsp.Core.Options;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>The project and the rules that were planned for, so that an exported workbook can itself be solved or checked.</summary>
internal static class InstanceSheets
{
    public static Table<ProjectTask> Tasks(Instance instance) => new(
        "Tasks",
        [
            new("ID", 12, task => task.Id, CellFormat.Text),
            new("Name", 34, task => task.Label, CellFormat.Text),
            Time("Effort", instance, task => task.Effort),
            new("Skills", 28, task => NameList.Join(task.Skills), CellFormat.Text),
            new("Predecessors", 28, task => NameList.Join(task.Predecessors), CellFormat.Text),
            new("Max team size", 13, task => task.MaxTeamSize),
            EarliestStart(instance),
            new("Must include", 22, task => NameList.Join(task.MustInclude), CellFormat.Text),
            new("Must exclude", 22, task => NameList.Join(task.MustExclude), CellFormat.Text),
        ],
        instance.Tasks);

    public static Table<Employee> People(Instance instance) => new(
        "People",
        [
            new("ID", 22, person => person.Id, CellFormat.Text),
            new("Name", 28, person => person.Label, CellFormat.Text),
            new("Salary per month", 17, person => person.Salary, CellFormat.Money),
            new("Availability", 17, person => person.MaxDedication, CellFormat.Share),
            new("Skills", 50, person => NameList.Join(person.Skills), CellFormat.Text),
        ],
        instance.Employees);

    public static Table<(string Name, object? Value)> Project(Instance instance, RunSettings settings) => Pairs(
        "Project",
        "Setting",
        [
            ("Name", instance.Name),
            ("Currency", instance.Currency),
            ("Start date", instance.Calendar.StartDate),
            ("Hours per day", instance.Calendar.HoursPerDay),
            ("Days per week", instance.Calendar.DaysPerWeek),
            ("Days per month", instance.Calendar.DaysPerMonth),
            settings.Deadline is { } months && ExactDates.Evening(months, instance.Calendar) is { } date ? ("Deadline", date) : ("Deadline (months)", settings.Deadline),
            ("Budget", settings.Budget),
        ]);

    public static Table<(string Name, object? Value)> Options(RunSettings settings) => Pairs(
        "Options",
        "Option",
        OptionText.Format(new RunOptions
        {
            DedicationStep = settings.Rules.DedicationStep ?? 0,
            MaxTeamSize = settings.Rules.MaxTeamSize ?? 0,
            QualifiedOnly = settings.Rules.QualifiedOnly,
            AllowWaiting = settings.Rules.AllowWaiting,
            CostWeight = settings.CostWeight,
            DurationWeight = settings.DurationWeight,
            Deadline = settings.Deadline,
            Budget = settings.Budget,
        }).Select(option => (option.Key, (object?)option.Value)));

    // A date stays where it is when the project is planned again from another start.
    private static Column<ProjectTask> EarliestStart(Instance instance)
    {
        DateOnly? DateOf(ProjectTask task) => ExactDates.Morning(task.EarliestStart, instance.Calendar);
        double? MonthsOf(ProjectTask task) => task.EarliestStart > 0 && DateOf(task) is null ? task.EarliestStart : null;
        var times = Time("Earliest start", instance, MonthsOf);
        return instance.Calendar.StartDate is not null && instance.Tasks.All(task => MonthsOf(task) is null)
            ? new("Earliest start", 19, task => DateOf(task), CellFormat.Date)
            : times with { Value = task => DateOf(task)?.ToString("O", CultureInfo.InvariantCulture) ?? times.Value(task) };
    }

    // A cell keeps 15 digits. Times that were given in days are not round in months, so they go back as days and lose nothing.
    private static Column<ProjectTask> Time(string heading, Instance instance, Func<ProjectTask, double?> months) =>
        instance.Tasks.Select(months).OfType<double>().All(time => Math.Round(time, 6) == time)
            ? new($"{heading} (months)", 19, task => months(task), CellFormat.Months)
            : new($"{heading} (days)", 19, task => months(task) * instance.Calendar.WorkingDaysPerMonth, CellFormat.Days);

    private static Table<(string Name, object? Value)> Pairs(string sheet, string heading, IEnumerable<(string Name, object? Value)> pairs) =>
        new(sheet, [new(heading, 22, pair => pair.Name), new("Value", 34, pair => pair.Value)], [.. pairs.Where(pair => pair.Value is not null)]);
}
