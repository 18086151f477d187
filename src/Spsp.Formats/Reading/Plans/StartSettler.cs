using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Formats.Reading.Plans;

/// <summary>A start as exactly as a file gives it, in months: a rounded number, or a whole day.</summary>
internal readonly record struct StartWindow(double Stated, double From, double To)
{
    /// <summary>True where the stated time is itself meant, such as a day's morning, and not just a rounding.</summary>
    public bool IsChosen { get; init; }

    public static StartWindow Around(double stated, double tolerance) => new(stated, stated - tolerance, stated + tolerance);
}

/// <param name="Start">Null for as soon as the task is ready.</param>
internal sealed record PlannedTask(ProjectTask Task, IReadOnlyList<Assignment> Team, StartWindow? Start)
{
    public double Duration => Team.Sum(member => member.Dedication) is > 0 and var staff ? Task.Effort / staff : 0;
}

/// <summary>
/// Undoes the rounding of starts, which would otherwise show as tiny overlaps. A task starts at the first moment within its window at
/// which a predecessor or a team-mate finishes and it can begin; where there is none, the start stays as stated, for the checker to judge.
/// </summary>
internal sealed class StartSettler(Instance instance, Rules rules)
{
    private const double Slack = 1e-9;

    private readonly Dictionary<string, double> _finishes = [];
    private readonly Dictionary<string, (double Capacity, List<(double Start, double Finish, double Share)> Jobs)> _people =
        instance.Employees.ToDictionary(person => person.Id, person => (person.MaxDedication, new List<(double, double, double)>()));

    public List<ScheduledTask> Settle(IReadOnlyList<PlannedTask> plan)
    {
        var ids = plan.Select(planned => planned.Task.Id).ToHashSet();
        var successors = plan.SelectMany((planned, j) => planned.Task.Predecessors.Where(ids.Contains).Select(id => (Id: id, Position: j))).ToLookup(link => link.Id, link => link.Position);
        var waiting = plan.Select(planned => planned.Task.Predecessors.Count(ids.Contains)).ToArray();
        var ready = new PriorityQueue<int, (double, int)>();
        void Offer(int j) => ready.Enqueue(j, (plan[j].Start?.Stated ?? ReadyTime(plan[j].Task), j));
        Enumerable.Range(0, plan.Count).Where(j => waiting[j] == 0).ToList().ForEach(Offer);

        var settled = new List<ScheduledTask>();
        while (ready.TryDequeue(out var j, out _))
        {
            var planned = plan[j];
            var start = planned.Start is { } window ? Choose(planned, window) : ReadyTime(planned.Task);
            var finish = _finishes[planned.Task.Id] = start + planned.Duration;
            foreach (var member in planned.Team)
            {
                _people[member.Employee].Jobs.Add((start, finish, member.Dedication));
            }

            settled.Add(new(planned.Task.Id, planned.Start is null ? double.NaN : start, double.NaN, planned.Team));
            successors[planned.Task.Id].Where(next => --waiting[next] == 0).ToList().ForEach(Offer);
        }

        return settled;
    }

    private double ReadyTime(ProjectTask task) => task.Predecessors.Select(id => _finishes.GetValueOrDefault(id)).Append(task.EarliestStart).Max();

    private double Choose(PlannedTask planned, StartWindow window)
    {
        // Tasks come in order of start, so work that ended well before this window will not matter again.
        var team = planned.Team.Select(member => (member.Dedication, Person: _people[member.Employee])).ToList();
        team.ForEach(member => member.Person.Jobs.RemoveAll(job => job.Finish < window.From - 1));

        var (ready, duration) = (ReadyTime(planned.Task), planned.Duration);
        if (!rules.AllowWaiting && ready >= window.From && ready <= window.To)
        {
            return ready;
        }

        var moments = team.SelectMany(member => member.Person.Jobs.Select(job => job.Finish)).Append(ready).Concat(window.IsChosen ? [window.Stated] : [])
            .Where(moment => moment >= Math.Max(ready, window.From) && moment <= window.To).Distinct().Order().ToList();
        bool TeamIsFree(double moment) => team.TrueForAll(member => member.Dedication + member.Person.Jobs
            .Where(job => job.Finish > moment + Slack && job.Start < moment + duration - Slack).Sum(job => job.Share) <= member.Person.Capacity + Slack);
        return moments.Contains(window.Stated) && !window.IsChosen ? window.Stated : moments.Where(TeamIsFree).Concat(moments).FirstOrDefault(window.Stated);
    }
}
