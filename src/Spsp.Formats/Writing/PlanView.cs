using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Formats.Writing;

/// <summary>A task with its place in the plan.</summary>
/// <param name="Position">Its row, from 0, in order of start.</param>
/// <param name="Violations">The broken rules that name this task.</param>
internal sealed record TaskRow(int Position, ProjectTask Task, ScheduledTask Slot, TaskExplanation Why, bool Critical, double Cost, IEnumerable<Violation> Violations)
{
    public string Name => PlanWording.Called("Task", Task.Label);

    public bool IsMilestone => Task.Effort == 0;

    public double Months => Slot.Finish - Slot.Start;
}

/// <summary>A person with their tasks, in order of start.</summary>
internal sealed record PersonRow(Employee Person, EmployeeLoad Load, IReadOnlyList<(TaskRow Row, double Dedication)> Jobs)
{
    public string Name => PlanWording.Called("Person", Person.Label);
}

/// <summary>A result's best schedule, joined with its instance and its explanation as every export needs it.</summary>
internal sealed class PlanView
{
    private readonly Dictionary<string, TaskRow> _rows;
    private readonly Dictionary<string, Employee> _people;

    public PlanView(RunResult result)
    {
        Result = result;
        _people = Instance.Employees.ToDictionary(person => person.Id);
        var critical = result.Explanation.CriticalPath.ToHashSet();
        var violations = Best.Violations.ToLookup(violation => violation.Task);
        Rows = [.. Instance.Tasks.Zip(Best.Tasks, result.Explanation.Tasks)
            .OrderBy(task => Math.Round(task.Second.Start, 9))
            .ThenBy(task => task.Second.Finish)
            .Select((task, position) =>
                new TaskRow(position, task.First, task.Second, task.Third, critical.Contains(task.First.Id), CostOf(task.Second), violations[task.First.Id]))];
        _rows = Rows.ToDictionary(row => row.Task.Id);

        var jobs = Rows.SelectMany(row => row.Slot.Team, (row, member) => (row, member)).ToLookup(job => job.member.Employee, job => (job.row, job.member.Dedication));
        People = [.. Instance.Employees.Zip(result.Explanation.Employees, (person, load) => new PersonRow(person, load, [.. jobs[person.Id]]))];
    }

    public RunResult Result { get; }

    public Instance Instance => Result.Instance;

    public Schedule Best => Result.Best;

    public WorkCalendar Calendar => Instance.Calendar;

    public string Title => string.IsNullOrWhiteSpace(Instance.Name) ? "Project plan" : Instance.Name;

    /// <summary>In order of start.</summary>
    public IReadOnlyList<TaskRow> Rows { get; }

    public IReadOnlyList<PersonRow> People { get; }

    /// <summary>False without a start date, and for a plan that outlasts the calendar.</summary>
    public bool HasDates => Calendar.StartDay(2 * Best.Duration) is not null;

    public TaskRow Row(string taskId) => _rows[taskId];

    public string NameOf(string employeeId) => PlanWording.Called("Person", _people[employeeId].Label);

    /// <summary>A milestone falls on the evening of the work that leads to it, not on the next morning.</summary>
    public DateOnly? StartDate(TaskRow row) => row.Months > 0 && HasDates ? Calendar.StartDay(row.Slot.Start) : FinishDate(row);

    public DateOnly? FinishDate(TaskRow row) => HasDates ? Calendar.FinishDay(row.Slot.Finish) : null;

    public double Days(double months) => months * Calendar.WorkingDaysPerMonth;

    private double CostOf(ScheduledTask slot) => (slot.Finish - slot.Start) * slot.Team.Sum(member => member.Dedication * _people[member.Employee].Salary);
}
