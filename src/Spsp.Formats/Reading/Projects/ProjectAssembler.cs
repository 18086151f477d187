using Spsp.Core.Model;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>Turns drafts, from whichever format, into the model's tasks and employees, and records where each value stood.</summary>
internal sealed class ProjectAssembler(IReadOnlyList<TaskDraft> tasks, IReadOnlyList<PersonDraft> people, InputLimits limits, Findings findings)
{
    private readonly SkillMatcher _skills = new(tasks, people, findings);
    private readonly NameIndex _people = new("person", people.Select(draft => (draft.Employee.Id, draft.Employee.Name, (string?)null)), findings);

    public Instance Assemble()
    {
        var employees = people.Select(Complete).ToList();
        var links = Outline.PassLinksDown(tasks, new LinkReader(tasks, limits, findings).Read(), limits);
        var positions = Enumerable.Range(0, tasks.Count).Where(j => !tasks[j].IsSummary);
        var assembled = positions.Select((position, j) => Complete(position, j, links[position])).ToList();
        foreach (var summary in tasks.Where(draft => draft.IsSummary))
        {
            var hasOwn = summary.Skills.Concat(summary.MustInclude).Concat(summary.MustExclude).Any() || summary.Task.MaxTeamSize is not null;
            findings.Warn(
                hasOwn ? "Summary tasks passed their links to the tasks beneath them, but not their skills, pins or team size" : "Summary tasks passed their links to the tasks beneath them",
                Findings.Quote(summary.Task.Label));
        }

        if (assembled.Count > 0 && assembled.TrueForAll(task => task.Effort == 0))
        {
            findings.Warn("No task has any effort, so there is nothing to staff.");
        }

        return new() { Tasks = assembled, Employees = employees };
    }

    private Employee Complete(PersonDraft draft, int i)
    {
        Locate(i, draft.PlaceOf, FieldKind.EmployeeId, FieldKind.EmployeeSalary, FieldKind.EmployeeMaxDedication);
        var person = draft.Employee;
        return person with { Name = person.Name == person.Id ? null : person.Name, Skills = _skills.Of(draft) };
    }

    private ProjectTask Complete(int position, int j, List<Mention<int>> links)
    {
        var draft = tasks[position];
        var task = draft.Task;
        Locate(j, draft.PlaceOf, FieldKind.TaskId, FieldKind.TaskEffort, FieldKind.TaskMaxTeamSize, FieldKind.TaskEarliestStart);
        return task with
        {
            Name = task.Name == task.Id ? null : task.Name,
            EarliestStart = Outline.WithAncestors(tasks, position).Select(owner => tasks[owner].Task.EarliestStart).MaxBy(Math.Abs),
            Skills = Locate(j, FieldKind.TaskSkill, _skills.Of(draft)),
            Predecessors = Locate(j, FieldKind.TaskPredecessor, links.Select(link => new Mention<string>(tasks[link.Value].Task.Id, link.Place))),
            MustInclude = Locate(j, FieldKind.TaskMustInclude, Pins(draft.MustInclude)),
            MustExclude = Locate(j, FieldKind.TaskMustExclude, Pins(draft.MustExclude)),
        };
    }

    private IEnumerable<Mention<string>> Pins(IEnumerable<Cell> cells) => cells
        .SelectMany(cell => _people.Split(cell, name => name).Select(name => _people.Find(name, cell.Place)).OfType<int>().Select(i => new Mention<string>(people[i].Employee.Id, cell.Place)))
        .DistinctBy(pin => pin.Value);

    private void Locate(int index, Func<FieldKind, string> placeOf, params FieldKind[] kinds) => Array.ForEach(kinds, kind => findings.Locate(new(kind, index), placeOf(kind)));

    private List<string> Locate(int index, FieldKind kind, IEnumerable<Mention<string>> mentions)
    {
        var values = new List<string>();
        foreach (var (value, place) in mentions)
        {
            findings.Locate(new(kind, index, values.Count), place);
            values.Add(value);
        }

        return values;
    }
}
