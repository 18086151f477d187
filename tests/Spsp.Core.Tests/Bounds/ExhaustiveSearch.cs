using Spsp.Core.Model;
using Spsp.Core.Options;

namespace Spsp.Core.Tests.Bounds;

/// <summary>The true optimum of a tiny instance where tasks may wait: every team for every task, in every order, each at its earliest fit.</summary>
internal sealed class ExhaustiveSearch(Instance instance, RunSettings settings)
{
    private readonly List<(ProjectTask Task, double[] Team, double Start, double Finish)> _placed = [];
    private readonly Dictionary<string, double[][]> _teams = instance.Tasks.ToDictionary(task => task.Id, task => AllowedTeams(instance, settings.Rules, task));

    /// <summary>Infinite where no schedule is feasible.</summary>
    public double Optimum(double cost = 0, double best = double.PositiveInfinity)
    {
        var end = _placed.Count > 0 ? _placed.Max(entry => entry.Finish) : 0;
        var objective = (settings.CostWeight * cost) + (settings.DurationWeight * end);
        if (objective >= best || end > settings.Deadline + 1e-9 || cost > settings.Budget + 1e-6)
        {
            return best;
        }

        if (_placed.Count == instance.Tasks.Count)
        {
            return objective;
        }

        foreach (var task in instance.Tasks.Where(task => !IsPlaced(task.Id) && task.Predecessors.All(IsPlaced)))
        {
            var ready = _placed.Where(entry => task.Predecessors.Contains(entry.Task.Id)).Select(entry => entry.Finish).Append(task.EarliestStart).Max();
            foreach (var team in _teams[task.Id])
            {
                var duration = task.Effort > 0 ? task.Effort / team.Sum() : 0;
                var start = _placed.Select(entry => Math.Max(entry.Finish, ready)).Append(ready).Order().First(time => Fits(team, time, time + duration));
                _placed.Add((task, team, start, start + duration));
                best = Optimum(cost + (duration * team.Select((share, person) => share * instance.Employees[person].Salary).Sum()), best);
                _placed.RemoveAt(_placed.Count - 1);
            }
        }

        return best;
    }

    private static double[][] AllowedTeams(Instance instance, Rules rules, ProjectTask task)
    {
        var step = rules.DedicationStep ?? throw new ArgumentException("The dedications must come in steps.", nameof(rules));
        IEnumerable<double[]> teams = [[]];
        foreach (var person in instance.Employees)
        {
            var levels = task.Effort > 0 ? (int)((person.MaxDedication / step) + 1e-9) : 0;
            teams = teams.SelectMany(team => Enumerable.Range(0, levels + 1).Select(level => team.Append(level * step).ToArray()));
        }

        return [.. teams.Where(team => task.Effort == 0 || IsAllowed([.. instance.Employees.Where((_, person) => team[person] > 0)]))];

        bool IsAllowed(Employee[] members) => members.Length > 0
            && !(members.Length > (task.MaxTeamSize ?? rules.MaxTeamSize))
            && task.Skills.All(skill => members.Any(member => member.Skills.Contains(skill)))
            && (!rules.QualifiedOnly || task.Skills.Count == 0 || members.All(member => member.Skills.Intersect(task.Skills).Any()))
            && task.MustInclude.All(id => members.Any(member => member.Id == id))
            && !members.Any(member => task.MustExclude.Contains(member.Id));
    }

    private bool IsPlaced(string id) => _placed.Exists(entry => entry.Task.Id == id);

    private bool Fits(double[] team, double start, double finish) =>
        _placed.Select(entry => entry.Start).Where(time => time > start && time < finish - 1e-12).Append(start).All(time =>
            Enumerable.Range(0, team.Length).All(person =>
                team[person] + _placed.Where(entry => entry.Start <= time && time < entry.Finish).Sum(entry => entry.Team[person])
                    <= instance.Employees[person].MaxDedication + 1e-9));
}
