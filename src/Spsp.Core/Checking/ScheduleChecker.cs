using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;

namespace Spsp.Core.Checking;

/// <summary>
/// The judge of every schedule that is reported. It is plain on purpose and shares no arithmetic with the search,
/// so that a fault in one shows up against the other.
/// </summary>
internal sealed class ScheduleChecker
{
    public const double Tolerance = 1e-9;

    private readonly Instance _instance;
    private readonly RunSettings _settings;
    private readonly List<Violation> _violations = [];

    private ScheduleChecker(Instance instance, RunSettings settings) => (_instance, _settings) = (instance, settings);

    /// <summary>A task that the plan leaves out is unstaffed. A start or finish of NaN is worked out.</summary>
    public static Schedule Check(Instance instance, RunSettings settings, IReadOnlyList<ScheduledTask> plan)
    {
        PlanValidator.Validate(instance, plan);
        return new ScheduleChecker(instance, settings).Check(plan.ToDictionary(task => task.Id));
    }

    /// <summary>How far a checked schedule is from feasible, to choose the nearest of several.</summary>
    public static double Infeasibility(Schedule schedule, RunSettings settings) => schedule.Violations.Sum(violation => violation.Rule switch
    {
        RuleKind.Overwork => 0,
        RuleKind.Deadline => 100 * ((schedule.Duration / settings.Deadline) - 1) ?? 0,
        RuleKind.Budget => 100 * (settings.Budget > 0 ? (schedule.Cost / settings.Budget) - 1 : schedule.Cost) ?? 0,
        _ => 10,
    }) + (schedule.Feasible ? 0 : 0.1 * schedule.Overwork);

    public static double Fitness(double penalisedObjective) => double.IsFinite(1 / penalisedObjective) ? 1 / penalisedObjective : 0;

    private static bool Exceeds(double value, double limit) => value > limit + (Tolerance * Math.Abs(limit));

    private Schedule Check(Dictionary<string, ScheduledTask> plan)
    {
        var graph = new TaskGraph(_instance);
        var employees = _instance.Employees.ToDictionary(person => person.Id);
        var tasks = new ScheduledTask[_instance.Tasks.Count];
        var cost = 0.0;
        foreach (var position in graph.Order)
        {
            var task = _instance.Tasks[position];
            var planned = plan.GetValueOrDefault(task.Id) ?? new ScheduledTask(task.Id, double.NaN, double.NaN, []);
            Assignment[] team = [.. planned.Team.Where(member => member.Dedication > 0 && task.Effort > 0)];
            var duration = team.Length > 0 ? task.Effort / team.Aggregate(0.0, (rate, member) => rate + member.Dedication) : 0;
            var start = CheckStart(task, planned.Start, [.. graph.Predecessors[position].Select(other => (_instance.Tasks[other], tasks[other].Finish))]);
            tasks[position] = new ScheduledTask(task.Id, start, start + duration, team);
            CheckFinish(task, planned.Finish, start + duration);
            cost += duration * team.Sum(member => member.Dedication * employees[member.Employee].Salary);
            _violations.AddRange(TeamChecker.Check(task, [.. team.Select(member => (employees[member.Employee], member.Dedication))], _settings.Rules));
        }

        var overwork = OverworkChecker.Check(_instance, tasks, _violations);
        var end = tasks.Max(task => task.Finish);
        CheckLimits(cost, end);
        var objective = (_settings.CostWeight * cost) + (_settings.DurationWeight * end);
        var penalty = 100 + (10 * _violations.Count(violation => violation.Rule is RuleKind.Staffing or RuleKind.Skills)) + (0.1 * overwork);
        return new Schedule
        {
            Feasible = _violations.Count == 0,
            Objective = objective,
            Fitness = Fitness(_violations.Count == 0 ? objective : objective + penalty),
            Duration = end,
            Cost = cost,
            Overwork = overwork,
            Tasks = tasks,
            Violations = _violations,
        };
    }

    private double CheckStart(ProjectTask task, double start, (ProjectTask Task, double Finish)[] predecessors)
    {
        var ready = predecessors.Select(predecessor => predecessor.Finish).Append(task.EarliestStart).Max();
        if (double.IsNaN(start))
        {
            return ready;
        }

        foreach (var (predecessor, finish) in predecessors.Where(predecessor => Exceeds(predecessor.Finish, start)))
        {
            Report(RuleKind.Precedence, task, $"starts at {_instance.StartTime(start)}, before its predecessor '{predecessor.Label}' finishes at {_instance.FinishTime(finish)}.");
        }

        if (Exceeds(task.EarliestStart, start))
        {
            Report(RuleKind.EarliestStart, task, $"starts at {_instance.StartTime(start)}, before its earliest start, {_instance.StartTime(task.EarliestStart)}.");
        }

        if (!_settings.Rules.AllowWaiting && Exceeds(start, ready))
        {
            Report(RuleKind.Waiting, task, $"is ready at {_instance.StartTime(ready)} but waits until {_instance.StartTime(start)}, and the rules allow no waiting.");
        }

        return start;
    }

    private void CheckFinish(ProjectTask task, double stated, double finish)
    {
        if (Exceeds(stated, finish) || Exceeds(finish, stated))
        {
            Report(RuleKind.Effort, task, $"is said to finish at {_instance.FinishTime(stated)}, but its team finishes it at {_instance.FinishTime(finish)}.");
        }
    }

    private void CheckLimits(double cost, double end)
    {
        if (_settings.Deadline is { } deadline && Exceeds(end, deadline))
        {
            _violations.Add(new(RuleKind.Deadline, $"The project ends at {_instance.FinishTime(end)}, after the deadline, {_instance.FinishTime(deadline)}."));
        }

        if (_settings.Budget is { } budget && Exceeds(cost, budget))
        {
            _violations.Add(new(RuleKind.Budget, $"The project costs {_instance.Money(cost)}, more than the budget of {_instance.Money(budget)}."));
        }
    }

    private void Report(RuleKind rule, ProjectTask task, string what) => _violations.Add(new(rule, $"Task '{task.Label}' {what}") { Task = task.Id });
}
