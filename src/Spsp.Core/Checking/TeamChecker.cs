using Spsp.Core.Model;
using Spsp.Core.Results;
using static Spsp.Core.Model.Wording;

namespace Spsp.Core.Checking;

/// <summary>The rules on who is in one task's team.</summary>
internal static class TeamChecker
{
    public static IEnumerable<Violation> Check(ProjectTask task, (Employee Person, double Dedication)[] team, Rules rules)
    {
        if (task.Effort == 0)
        {
            yield break;
        }

        if (team.Length == 0)
        {
            yield return Broken(RuleKind.Staffing, $"Nobody works on task '{task.Label}'.");
        }

        foreach (var skill in task.Skills.Distinct().Where(skill => !team.Any(member => member.Person.Skills.Contains(skill))))
        {
            yield return Broken(RuleKind.Skills, $"Nobody on task '{task.Label}' holds skill '{skill}'.");
        }

        if ((task.MaxTeamSize ?? rules.MaxTeamSize) is { } limit && team.Length > limit)
        {
            yield return Broken(RuleKind.TeamSize, $"Task '{task.Label}' has {team.Length} people, and may have at most {limit}.");
        }

        foreach (var id in task.MustInclude.Distinct().Where(id => !team.Any(member => member.Person.Id == id)))
        {
            yield return Broken(RuleKind.Pin, $"'{id}' must be on task '{task.Label}', but is not.", id);
        }

        foreach (var (person, dedication) in team)
        {
            if (task.MustExclude.Contains(person.Id))
            {
                yield return Broken(RuleKind.Pin, $"'{person.Label}' must not be on task '{task.Label}', but is.", person.Id);
            }

            if (rules.QualifiedOnly && task.Skills.Count > 0 && !task.Skills.Any(person.Skills.Contains))
            {
                yield return Broken(RuleKind.Qualification, $"'{person.Label}' is on task '{task.Label}' but holds none of its skills.", person.Id);
            }

            if (dedication > person.MaxDedication + ScheduleChecker.Tolerance)
            {
                yield return Broken(RuleKind.Dedication, $"{Gives(person, dedication)}, but is available for only {Number(person.MaxDedication)}.", person.Id);
            }

            if (rules.DedicationStep is { } step && Math.Abs(dedication - (Math.Max(1, Math.Round(dedication / step)) * step)) > ScheduleChecker.Tolerance)
            {
                yield return Broken(RuleKind.DedicationStep, $"{Gives(person, dedication)}, which is no multiple of {Number(step)}.", person.Id);
            }
        }

        string Gives(Employee person, double dedication) => $"'{person.Label}' gives {Number(dedication)} of full time to task '{task.Label}'";

        Violation Broken(RuleKind rule, string message, string? employee = null) => new(rule, message) { Task = task.Id, Employee = employee };
    }
}
