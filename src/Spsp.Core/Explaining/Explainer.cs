using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Core.Explaining;

/// <summary>Reads a checked schedule for what holds it up: predecessors, and people handed over from task to task.</summary>
internal sealed class Explainer
{
    // Slack below this share of the duration is left over from the search's tolerance, and counts as none.
    private const double NoSlack = 1e-6;

    private readonly Instance _instance;
    private readonly Schedule _schedule;
    private readonly TaskGraph _graph;
    private readonly List<Handover>[] _handovers;

    private Explainer(Instance instance, Schedule schedule) =>
        (_instance, _schedule, _graph, _handovers) = (instance, schedule, new TaskGraph(instance), Handovers.Of(instance, schedule));

    private IReadOnlyList<ScheduledTask> Tasks => _schedule.Tasks;

    public static Explanation Explain(Instance instance, Schedule schedule)
    {
        var explainer = new Explainer(instance, schedule);
        var slacks = explainer.Slacks();
        var waits = Enumerable.Range(0, schedule.Tasks.Count).Select(explainer.WaitOf).ToArray();
        return new Explanation
        {
            CriticalPath = explainer.CriticalPath(waits),
            Tasks = [.. schedule.Tasks.Select((task, position) => new TaskExplanation(task.Id, slacks[position], waits[position].Wait))],
            Employees = explainer.Loads(),
            ScarcestSkill = ScarcestSkill(instance),
        };
    }

    private static SkillScarcity? ScarcestSkill(Instance instance) => instance.Tasks
        .Where(task => task.Effort > 0)
        .SelectMany(task => task.Skills.Distinct(), (task, skill) => (Skill: skill, task.Effort))
        .GroupBy(need => need.Skill, (skill, needs) => (
            Skill: skill,
            Tasks: needs.Count(),
            Effort: needs.Sum(need => need.Effort),
            Holders: instance.Employees.Where(person => person.MaxDedication > 0 && person.Skills.Contains(skill)).ToList()))
        .OrderByDescending(skill => skill.Effort / skill.Holders.Sum(person => person.MaxDedication))
        .Select(skill => new SkillScarcity(skill.Skill, [.. skill.Holders.Select(person => person.Id)], skill.Tasks, skill.Effort))
        .FirstOrDefault();

    private (Wait? Wait, int Cause) WaitOf(int task)
    {
        var release = _instance.Tasks[task].EarliestStart;
        var predecessor = _graph.Predecessors[task].Length > 0 ? _graph.Predecessors[task].MaxBy(other => Tasks[other].Finish) : -1;
        var ready = Math.Max(release, predecessor >= 0 ? Tasks[predecessor].Finish : 0);
        var months = Math.Max(0, Tasks[task].Start - ready);
        if (months > 0 && _handovers[task].Count > 0 && _handovers[task].MaxBy(handover => Tasks[handover.From].Finish) is var last && Tasks[last.From].Finish > ready)
        {
            return (new Wait(WaitReason.Person, Tasks[last.From].Id, _instance.Employees[last.Person].Id, months), last.From);
        }

        return predecessor >= 0 && Tasks[predecessor].Finish >= release ? (new Wait(WaitReason.Predecessor, Tasks[predecessor].Id, null, months), predecessor)
            : (release > 0 ? new Wait(WaitReason.EarliestStart, null, null, months) : null, -1);
    }

    private List<string> CriticalPath((Wait? Wait, int Cause)[] waits)
    {
        var path = new List<string>();
        for (var task = _graph.Order.Last(other => Tasks[other].Finish == _schedule.Duration); task >= 0; task = waits[task].Cause)
        {
            path.Add(Tasks[task].Id);
        }

        path.Reverse();
        return path;
    }

    private double[] Slacks()
    {
        var slacks = Tasks.Select(task => _schedule.Duration - task.Finish).ToArray();
        foreach (var task in _graph.Order.OrderBy(task => Tasks[task].Start).Reverse())
        {
            foreach (var earlier in _graph.Predecessors[task].Concat(_handovers[task].Select(handover => handover.From)))
            {
                slacks[earlier] = Math.Min(slacks[earlier], slacks[task] + Tasks[task].Start - Tasks[earlier].Finish);
            }
        }

        return [.. slacks.Select(slack => slack > NoSlack * _schedule.Duration ? slack : 0)];
    }

    private EmployeeLoad[] Loads()
    {
        var work = _instance.Employees.ToDictionary(person => person.Id, _ => 0.0);
        foreach (var task in Tasks)
        {
            foreach (var member in task.Team)
            {
                work[member.Employee] += member.Dedication * (task.Finish - task.Start);
            }
        }

        return [.. _instance.Employees.Select(person => new EmployeeLoad(
            person.Id,
            work[person.Id],
            person.MaxDedication * _schedule.Duration is var available and > 0 ? work[person.Id] / available : 0,
            work[person.Id] * person.Salary))];
    }
}
