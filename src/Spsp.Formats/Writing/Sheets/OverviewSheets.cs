namespace Spsp.Formats.Writing.Sheets;

/// <summary>The workbook's sheets that are only for reading.</summary>
internal static class OverviewSheets
{
    private const int MostViolations = 1000;

    public static Table<(string Name, object? Value)> Summary(PlanView plan)
    {
        var result = plan.Result;
        (string Name, object? Value)[] rows =
        [
            ("Project", plan.Title),
            ("Status", plan.Best.Feasible ? "Feasible" : "Not feasible"),
            ("Answer", $"{Verdict.Outcome(plan)} {Verdict.Quality(result)}"),
            ("Ends", plan.HasDates ? plan.Calendar.FinishDay(plan.Best.Duration) : null),
            ("Months", Math.Round(plan.Best.Duration, 2)),
            ("Total cost", Math.Round(plan.Best.Cost)),
            .. result.Explanation.Obstacles.Select(obstacle => ("Obstacle", (object?)obstacle.Message)),
            .. plan.Best.Violations.Take(MostViolations).Select(violation => ("Broken rule", (object?)violation.Message)),
            .. result.Warnings.Select(warning => ("Warning", (object?)warning)),
            ("Scarcest skill", Verdict.ScarcestSkill(plan)),
            ("Rules", Verdict.Rules(result.Options.Rules)),
            ("Working time", Verdict.WorkingTime(plan.Calendar)),
            ("To try a change", "Edit the columns with a yellow heading on the Plan sheet, save, and run: spsp check PROJECT plan.xlsx. Nothing in this workbook recalculates."),
        ];
        return new("Summary", [new("Item", 18, row => row.Name), new("Value", 110, row => row.Value)], [.. rows.Where(row => row.Value is not null)]);
    }

    public static Table<(PersonRow Person, TaskRow Row, double Dedication)> Assignments(PlanView plan) => new(
        "Assignments",
        [
            new("Person", 28, job => job.Person.Person.Label),
            new("Task", 40, job => job.Row.Task.Label),
            new("Share", 13, job => job.Dedication, CellFormat.Share),
            plan.HasDates ? new("Start date", 16, job => plan.StartDate(job.Row), CellFormat.Date) : new("Start (months)", 15, job => job.Row.Slot.Start, CellFormat.Months),
            plan.HasDates ? new("Finish date", 16, job => plan.FinishDate(job.Row), CellFormat.Date) : new("Finish (months)", 15, job => job.Row.Slot.Finish, CellFormat.Months),
            new("Work (days)", 15, job => plan.Days(job.Row.Months * job.Dedication), CellFormat.Days),
            new("Cost", 17, job => job.Row.Months * job.Dedication * job.Person.Person.Salary, CellFormat.Money),
        ],
        [.. plan.People.SelectMany(person => person.Jobs, (person, job) => (person, job.Row, job.Dedication))]);

    public static Table<PersonRow> Workload(PlanView plan) => new(
        "Workload",
        [
            new("Person", 28, person => person.Person.Label),
            new("Available", 15, person => person.Person.MaxDedication, CellFormat.Share),
            new("Busy", 13, person => person.Load.Utilisation, CellFormat.Share),
            new("Tasks", 9, person => person.Jobs.Count),
            new("Work (days)", 15, person => plan.Days(person.Load.Work), CellFormat.Days),
            new("Cost", 17, person => person.Load.Cost, CellFormat.Money),
        ],
        plan.People);
}
