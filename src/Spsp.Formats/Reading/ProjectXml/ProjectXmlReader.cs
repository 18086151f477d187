using System.Xml.Linq;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading.Projects;
using Spsp.Formats.Reading.Text;
using Spsp.Formats.Reading.Values;
using static Spsp.Formats.Reading.ProjectXml.ProjectFile;

namespace Spsp.Formats.Reading.ProjectXml;

/// <summary>A project from Microsoft Project XML.</summary>
internal sealed class ProjectXmlReader(ProjectFile file, Findings findings)
{
    // Project keeps a rate to the cent.
    private const double RateTolerance = 0.0051;

    private readonly ProjectCalendar _fileCalendar = new(file);

    public Instance Read(RunOptions options, InputLimits limits)
    {
        limits.CheckTasks(file.Tasks.Count());
        limits.CheckPeople(file.Resources.Count(IsPerson));
        var calendar = options.ApplyTo(_fileCalendar.Calendar);
        var tasks = Keep(file.Tasks, IsPlanned, "Inactive and external tasks were left out");
        var people = Keep(file.Resources, IsPerson, "Material, cost, budget and inactive resources were left out");
        RefuseWhatIsLacking(tasks, people);

        var skills = new ProjectSkills(file, tasks, people, findings);
        var drafts = new ProjectTasks(file, _fileCalendar, calendar, skills, findings).Read(tasks);
        var instance = new ProjectAssembler(drafts, [.. people.Select(person => Draft(person, calendar, skills))], limits, findings).Assemble();
        Report(instance, calendar);
        return instance with
        {
            Name = file.Root.TextOf("Title") is { } title ? Words.Tidy(title) : null,
            Calendar = calendar,
            Currency = (file.Root.TextOf("CurrencySymbol") ?? file.Root.TextOf("CurrencyCode")) is { } currency and not "XXX" ? Words.Tidy(currency) : null,
            Deadline = file.Number(_fileCalendar.OurSettings.GetValueOrDefault("deadline")) is { } months ? _fileCalendar.KeepDeadline(months, calendar) : null,
            Budget = file.Number(_fileCalendar.OurSettings.GetValueOrDefault("budget")),
        };
    }

    private List<XElement> Keep(IEnumerable<XElement> rows, Func<XElement, bool> isPlanned, string warning)
    {
        var byFate = rows.ToLookup(isPlanned);
        foreach (var row in byFate[false])
        {
            findings.Warn(warning, Label(row));
        }

        return [.. byFate[true]];
    }

    private void RefuseWhatIsLacking(List<XElement> tasks, List<XElement> people)
    {
        if (tasks.Count == 0)
        {
            findings.Refuse(file.Root.Child("Tasks")?.Place(), "The project has no tasks; in Project add them, each with its work, and save as XML again.");
        }

        if (people.Count == 0)
        {
            findings.Refuse(file.Root.Child("Resources")?.Place(), "The project has no people; in Project's Resource Sheet add a work resource for each, with a standard rate, and save as XML again.");
        }

        findings.ThrowIfAny();
    }

    private PersonDraft Draft(XElement row, WorkCalendar calendar, ProjectSkills skills)
    {
        if (file.Number(row, "CostPerUse") > 0 || file.Number(row, "OvertimeRate") > 0 || row.Child("Rates").Children("Rate").Count(rate => rate.TextOf("RateTable") is null or "0") > 1)
        {
            findings.Warn("Only the standard rate counts; costs per use, overtime rates and changes of rate were left out", Label(row));
        }

        if (row.Child("AvailabilityPeriods").Children("AvailabilityPeriod").Skip(1).Any() || file.Time(row, "AvailableFrom")?.Year > 1984 || file.Time(row, "AvailableTo")?.Year < 2049)
        {
            findings.Warn("People are available throughout at their maximum units; their periods of availability were left out", Label(row));
        }

        // The rate is stored per hour, whichever period Project shows it in.
        var rate = file.Number(row, "StandardRate") ?? 0;
        var salary = file.Number(file.Custom(row, "Salary per month")) is { } exact && Math.Abs((exact / _fileCalendar.Dated.HoursPerMonth) - rate) <= RateTolerance + (1e-12 * rate)
            ? exact
            : TimeUnit.Hour.ToMonthlyPay(rate, calendar);
        var person = new Employee { Id = file.IdOf(row), Name = NameOf(row), Salary = salary, MaxDedication = file.Number(row, "MaxUnits") ?? 1 };
        return new(person, _ => row.Place()) { Skills = skills.OfPerson(row), PossibleSkills = ProjectSkills.GroupOf(row) };
    }

    private void Report(Instance instance, WorkCalendar calendar)
    {
        _fileCalendar.Report(calendar, file.IsOurExport, findings);
        foreach (var person in instance.Employees.Where(person => person.Salary == 0 && !file.IsOurExport))
        {
            findings.Warn("People without a standard rate cost nothing", Findings.Quote(person.Label));
        }

        if (!file.IsOurExport && file.Assignments.SelectMany(assignments => assignments).Any(assignment => assignment.TextOf("ResourceUID") is [not '-', ..]))
        {
            findings.Warn("The file's assignments were not kept, since the planner chooses the teams; name people in a task's text field called 'Must include' to keep them.");
        }
    }
}
