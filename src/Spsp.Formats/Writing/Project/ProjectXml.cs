using System.Text;
using System.Xml;
using System.Xml.Linq;
using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Formats.Writing.Project;

/// <summary>
/// A result as Microsoft Project XML. Project reschedules what it opens, so work, duration and units are made to agree,
/// and a task that waits for a person is held by a start-no-earlier-than constraint.
/// </summary>
internal sealed class ProjectXml(PlanView plan)
{
    private const int Project2010 = 14;
    private const int FixedDuration = 1;
    private const int WorkResource = 1;
    private const int FinishToStart = 1;
    private const int AsSoonAsPossible = 0;
    private const int StartNoEarlierThan = 4;
    private const int InDays = 7;
    private const int InHours = 2;
    private const int MostAssignmentsIndented = 20_000;

    private readonly ProjectClock _clock = new(plan.Calendar);
    private readonly Dictionary<string, int> _taskIds = plan.Instance.Tasks.Index().ToDictionary(task => task.Item.Id, task => task.Index + 1);
    private readonly Dictionary<string, int> _personIds = plan.Instance.Employees.Index().ToDictionary(person => person.Item.Id, person => person.Index + 1);

    public static byte[] Write(RunResult result)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(false),
            Indent = result.Best.Tasks.Sum(task => task.Team.Count) <= MostAssignmentsIndented,
            IndentChars = "\t",
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        };
        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, settings))
        {
            new ProjectXml(new PlanView(result)).Root().Save(writer);
        }

        return bytes.ToArray();
    }

    private XStreamingElement Root()
    {
        var rows = plan.Instance.Tasks.Select(task => plan.Row(task.Id));
        return new(
            Mspdi.Namespace + "Project",
            Header(),
            Mspdi.List("ExtendedAttributes", ProjectFields.Definitions),
            Mspdi.List("Calendars", [_clock.Calendar()]),
            Mspdi.List("Tasks", rows.Select(Task).Prepend(Summary())),
            Mspdi.List("Resources", plan.Instance.Employees.Select(Resource)),
            Mspdi.List("Assignments", rows.SelectMany(row => row.Slot.Team, (row, member) => (row, member)).Select((job, i) => Assignment(i + 1, job.row, job.member))));
    }

    private IEnumerable<XElement> Header() => Mspdi.Fields(
        ("SaveVersion", Project2010),
        ("Title", plan.Instance.Name),
        ("Subject", plan.Best.Feasible ? null : "Not feasible"),
        ("ScheduleFromStart", true),
        ("StartDate", _clock.Start(0)),
        ("FinishDate", _clock.Finish(plan.Best.Duration)),
        ("CurrencySymbol", plan.Instance.Currency),
        ("CurrencyCode", CurrencyCode(plan.Instance.Currency)),
        ("CalendarUID", ProjectClock.CalendarId),
        ("DefaultStartTime", _clock.Opens),
        ("DefaultFinishTime", _clock.Closes),
        ("MinutesPerDay", _clock.MinutesPerDay),
        ("MinutesPerWeek", _clock.MinutesPerDay * plan.Calendar.DaysPerWeek),
        ("DaysPerMonth", Math.Round(plan.Calendar.WorkingDaysPerMonth)),
        ("DurationFormat", InDays),
        ("WorkFormat", InHours),
        ("NewTasksAreManual", false),
        ("ProjectExternallyEdited", false));

    private XElement Summary()
    {
        var notes = plan.Best.Violations.Take(20).Select(violation => violation.Message).Prepend($"{Verdict.Outcome(plan)} {Verdict.Quality(plan.Result)}");
        var task = Mspdi.Element(
            "Task",
            ("UID", 0), ("ID", 0), ("Name", plan.Title), ("Active", true), ("Manual", false), ("Type", FixedDuration), ("IsNull", false), ("OutlineNumber", "0"), ("OutlineLevel", 0),
            ("Start", _clock.Start(0)), ("Finish", _clock.Finish(plan.Best.Duration)), ("Duration", Mspdi.Duration(_clock.WholeMinutes(plan.Best.Duration))),
            ("DurationFormat", InDays), ("Summary", true), ("Notes", string.Join('\n', notes)));
        task.Add(ProjectFields.OfProject.For(plan));
        return task;
    }

    private XElement Task(TaskRow row)
    {
        var id = _taskIds[row.Task.Id];
        var (duration, work) = (Mspdi.Duration(Minutes(row)), Mspdi.Duration(row.Slot.Team.Count > 0 ? row.Slot.Team.Sum(member => Work(row, member)) : _clock.Minutes(row.Task.Effort)));
        var ready = row.Task.Predecessors.Select(predecessor => plan.Row(predecessor).Slot.Finish).DefaultIfEmpty().Max();
        var held = _clock.WholeMinutes(row.Slot.Start) > _clock.WholeMinutes(ready);
        var task = Mspdi.Element(
            "Task",
            ("UID", id), ("ID", id), ("Name", row.Task.Label), ("Active", true), ("Manual", false), ("Type", FixedDuration), ("IsNull", false),
            ("OutlineNumber", id), ("OutlineLevel", 1), ("Start", Start(row)), ("Finish", _clock.Finish(row.Slot.Finish)), ("Duration", duration), ("DurationFormat", InDays),
            ("Work", work), ("EffortDriven", false), ("Estimated", false), ("Milestone", row.IsMilestone), ("Summary", false), ("Critical", row.Critical),
            ("PercentComplete", 0), ("RegularWork", work), ("RemainingDuration", duration), ("RemainingWork", work),
            ("ConstraintType", held ? StartNoEarlierThan : AsSoonAsPossible), ("CalendarUID", -1), ("ConstraintDate", held ? Start(row) : null));
        task.Add(row.Task.Predecessors.Distinct().Select(predecessor =>
            Mspdi.Element("PredecessorLink", ("PredecessorUID", _taskIds[predecessor]), ("Type", FinishToStart), ("CrossProject", false), ("LinkLag", 0), ("LagFormat", InDays))));
        task.Add(ProjectFields.OfTask.Select(field => field.For(row.Task)));
        return task;
    }

    private XElement Resource(Employee person)
    {
        var id = _personIds[person.Id];
        var resource = Mspdi.Element(
            "Resource",
            ("UID", id), ("ID", id), ("Name", person.Label), ("Type", WorkResource), ("IsNull", false), ("MaxUnits", person.MaxDedication),
            ("StandardRate", person.Salary / plan.Calendar.HoursPerMonth), ("StandardRateFormat", InHours));
        resource.Add(ProjectFields.OfPerson.Select(field => field.For(person)));
        return resource;
    }

    private XElement Assignment(int id, TaskRow row, Assignment member) => Mspdi.Element(
        "Assignment",
        ("UID", id), ("TaskUID", _taskIds[row.Task.Id]), ("ResourceUID", _personIds[member.Employee]), ("Finish", _clock.Finish(row.Slot.Finish)),
        ("RemainingWork", Mspdi.Duration(Work(row, member))), ("Start", Start(row)), ("Units", member.Dedication), ("Work", Mspdi.Duration(Work(row, member))));

    private double Minutes(TaskRow row) => _clock.WholeMinutes(row.Slot.Finish) - _clock.WholeMinutes(row.Slot.Start);

    private double Work(TaskRow row, Assignment member) => Minutes(row) * member.Dedication;

    private DateTime Start(TaskRow row) => Minutes(row) > 0 ? _clock.Start(row.Slot.Start) : _clock.Finish(row.Slot.Finish);

    // The schema requires a code; XXX is ISO 4217's for none.
    private static string CurrencyCode(string? currency) => currency switch
    {
        "€" => "EUR",
        "£" => "GBP",
        "$" => "USD",
        { Length: 3 } when currency.All(char.IsAsciiLetterUpper) => currency,
        _ => "XXX",
    };
}
