using System.Globalization;
using Spsp.Core.Model;
using static Spsp.Formats.Reading.Findings;

namespace Spsp.Formats.Reading.Conf;

/// <summary>The instance format of Alba and Chicano's generator.</summary>
internal sealed class ConfReader(ConfKeys keys, Findings findings)
{
    private const int LinesSniffed = 200;

    private long? _skillCount;

    public static bool Recognises(string text) =>
        JavaProperties.Parse(text).Take(LinesSniffed).Any(property => ConfKeys.IsKnown(property.Key));

    public static Instance Read(string text, InputLimits limits, Findings findings)
    {
        if (JavaProperties.Parse(text).Take(LinesSniffed).FirstOrDefault(property => property.Key.Contains(".parameter.", StringComparison.Ordinal)) is { } parameter)
        {
            throw new InputException(parameter.Place, "This is a configuration of the instance generator, not an instance; make instances from it with 'spsp generate'.");
        }

        return new ConfReader(new ConfKeys(text, limits, findings), findings).Read(limits);
    }

    private static string Id(long number) => number.ToString(CultureInfo.InvariantCulture);

    private Instance Read(InputLimits limits)
    {
        var (taskKey, employeeKey) = (keys.Take("task.number"), keys.Take("employee.number"));
        var (taskCount, employeeCount) = (keys.Whole(taskKey), keys.Whole(employeeKey));
        _skillCount = keys.Whole(keys.Take("skill.number"));
        limits.CheckTasks(taskCount ?? 0, taskKey?.Place);
        limits.CheckPeople(employeeCount ?? 0, employeeKey?.Place);

        var tasks = Enumerable.Range(0, (int)(taskCount ?? keys.CountOf("task", "cost"))).Select(j => ReadTask(j, taskKey)).ToList();
        var employees = Enumerable.Range(0, (int)(employeeCount ?? keys.CountOf("employee", "salary"))).Select(i => ReadEmployee(i, employeeKey)).ToList();
        var predecessors = ReadArcs(tasks.Count);
        keys.RefuseLeftovers();
        if ((tasks.Count == 0 ? taskKey : employeeKey) is { } count)
        {
            findings.Locate(new(FieldKind.Project), count.Place);
        }

        return new()
        {
            Tasks = [.. tasks.Select((task, j) => task with { Predecessors = predecessors[j] })],
            Employees = employees,
            UsesLiteratureDefaults = true,
        };
    }

    private ProjectTask ReadTask(int j, Property? count)
    {
        var effort = ReadNumber($"task.{j}.cost", count, new(FieldKind.TaskEffort, j));
        var skills = ReadSkills($"task.{j}.skill", count);
        foreach (var (item, place) in skills.Values.Index())
        {
            findings.Locate(new(FieldKind.TaskSkill, j, item), place);
        }

        return new() { Id = Id(j), Effort = effort, Skills = [.. skills.Keys] };
    }

    private Employee ReadEmployee(int i, Property? count) => new()
    {
        Id = Id(i),
        Salary = ReadNumber($"employee.{i}.salary", count, new(FieldKind.EmployeeSalary, i)),
        Skills = [.. ReadSkills($"employee.{i}.skill", count).Keys],
    };

    private double ReadNumber(string key, Property? count, InstanceField field)
    {
        var property = keys.Take(key, count);
        if (property is not null)
        {
            findings.Locate(field, property.Place);
        }

        return keys.Number(property);
    }

    /// <summary>Each skill with its place.</summary>
    private OrderedDictionary<string, string> ReadSkills(string prefix, Property? count)
    {
        var skills = new OrderedDictionary<string, string>();
        foreach (var property in keys.TakeList(prefix, count))
        {
            if (keys.Whole(property) is { } skill && skills.TryAdd(Id(skill), property.Place) && skill >= _skillCount)
            {
                findings.Warn($"Skills are numbered from 0, yet some are not below skill.number ({_skillCount}); they count all the same", $"skill {skill} on {property.Place}");
            }
        }

        return skills;
    }

    private List<string>[] ReadArcs(int taskCount)
    {
        var predecessors = Enumerable.Range(0, taskCount).Select(_ => new List<string>()).ToArray();
        var seen = new HashSet<(long From, long To)>();
        foreach (var arc in keys.TakeList("graph.arc"))
        {
            var ends = arc.Value.Split((char[]?)null, 3, StringSplitOptions.RemoveEmptyEntries).Select(ConfKeys.ParseWhole).ToArray();
            if (ends is not [{ } from, { } to])
            {
                findings.Refuse(arc.Place, $"{arc.Key} is {Quote(arc.Value)}; give two task numbers with a space between, such as '0 1'.");
            }
            else if (Math.Max(from, to) >= taskCount)
            {
                findings.Refuse(arc.Place, $"{arc.Key} names task {Math.Max(from, to)}, but there is no such task; the {taskCount} tasks are numbered from 0.");
            }
            else if (seen.Add((from, to)))
            {
                findings.Locate(new(FieldKind.TaskPredecessor, (int)to, predecessors[to].Count), arc.Place);
                predecessors[to].Add(Id(from));
            }
        }

        return predecessors;
    }
}
