using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Formats.Reading.Projects;

namespace Spsp.Formats.Reading.Plans;

/// <summary>Matches a plan's tasks and people to the instance's, each once. Gives null after saying what is wrong.</summary>
internal sealed class PlanNames(Instance instance, RunOptions options, Findings findings)
{
    private readonly NameIndex _tasks = new("task", instance.Tasks.Select(task => (task.Id, task.Name, (string?)null)), findings);
    private readonly Dictionary<int, string> _planned = [];
    private readonly Lazy<Rules> _chosenRules = new(() => Solver.Create(instance, options).Settings.Rules);

    /// <summary>The rules that the options give this instance, worked out on first use.</summary>
    public Rules ChosenRules => _chosenRules.Value;

    public NameIndex People { get; } = new("person", instance.Employees.Select(person => (person.Id, person.Name, (string?)null)), findings);

    /// <param name="name">Tried where the id is missing or unknown.</param>
    public ProjectTask? Task(string? id, string? name, string place)
    {
        if (_tasks.Find(id is not null && (name is null || _tasks.Has(id) || !_tasks.Has(name)) ? id : name ?? "", place) is not { } position)
        {
            return null;
        }

        if (!_planned.TryAdd(position, place))
        {
            findings.Refuse(place, $"Task {Findings.Quote(instance.Tasks[position].Label)} is already planned at {_planned[position]}; keep one of the two.");
            return null;
        }

        return instance.Tasks[position];
    }

    /// <param name="share">Null for all the time that the person has, in whole dedication steps.</param>
    /// <param name="made">The settings that the plan was made under, where its file holds them.</param>
    public void AddMember(List<Assignment> team, string name, double? share, string place, RunSettings? made = null)
    {
        if (People.Find(name, place) is not { } position)
        {
            return;
        }

        var person = instance.Employees[position];
        if (share is < 0 or double.NaN || team.Exists(member => member.Employee == person.Id))
        {
            findings.Refuse(place, $"Name {Findings.Quote(person.Label)} once in a team, with a share of full time such as 50%.");
            return;
        }

        team.Add(new(person.Id, share ?? WholeSteps(person.MaxDedication, made)));
    }

    // Somebody with less than one step keeps what they have, for the checker to judge.
    private double WholeSteps(double availability, RunSettings? made)
    {
        var rules = made is not null && options is { Rules: null, DedicationStep: null } ? made.Rules : ChosenRules;
        return rules.DedicationStep is { } step && Math.Floor((availability / step) + 1e-9) is > 0 and var steps ? Math.Min(availability, steps * step) : availability;
    }
}
