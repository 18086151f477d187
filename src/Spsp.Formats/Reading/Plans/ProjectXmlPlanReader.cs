using Spsp.Core.Model;
using Spsp.Core.Results;
using Spsp.Formats.Reading.ProjectXml;
using Spsp.Formats.Reading.Text;

namespace Spsp.Formats.Reading.Plans;

/// <summary>The starts and assignments of a Microsoft Project XML file.</summary>
internal static class ProjectXmlPlanReader
{
    // Project keeps times to the minute.
    private const double ToleranceInHours = 1.0 / 60;

    public static Plan Read(ProjectFile file, Instance instance, PlanNames names)
    {
        var calendar = new ProjectCalendar(file);
        var people = file.Resources.Where(ProjectFile.IsPerson).DistinctBy(person => person.TextOf("UID") ?? "").ToDictionary(person => person.TextOf("UID") ?? "");
        var plan = new List<PlannedTask>();
        foreach (var row in file.Tasks.Where(row => ProjectFile.IsPlanned(row) && !ProjectFile.IsSet(row, "Summary")))
        {
            var team = new List<Assignment>();
            foreach (var assignment in file.Assignments[row.TextOf("UID")])
            {
                if (people.GetValueOrDefault(assignment.TextOf("ResourceUID") ?? "") is { } person)
                {
                    var name = file.IdOf(person) is var id && names.People.Has(id) ? id : ProjectFile.NameOf(person) ?? id;
                    names.AddMember(team, name, file.Number(assignment, "Units") ?? 1, assignment.Place());
                }
            }

            var start = file.Time(row, "Start") is { } time && calendar.DaysTo(time) is { } days
                ? StartWindow.Around(days / calendar.Dated.WorkingDaysPerMonth, ToleranceInHours / calendar.Dated.HoursPerMonth)
                : (StartWindow?)null;
            if (names.Task(file.IdOf(row), ProjectFile.NameOf(row), row.Place()) is { } task)
            {
                plan.Add(new(task, team, start));
            }
        }

        return new(new StartSettler(instance, names.ChosenRules).Settle(plan), null);
    }
}
