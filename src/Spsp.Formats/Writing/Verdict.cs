using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Formats.Writing;

/// <summary>The answer, and what it rests on, in whole sentences.</summary>
internal static class Verdict
{
    /// <summary>A gap this small is the rounding of the bound.</summary>
    public const double NoGap = 1e-9;

    public static string Outcome(PlanView plan)
    {
        var subject = plan.Best.Feasible ? "The project" : "The nearest plan";
        var end = plan.HasDates ? $"ends on {plan.End(plan.Best.Duration)}" : $"takes {plan.ProjectSpan()}";
        return $"{subject} {end} and costs {plan.Money(plan.Best.Cost)}.";
    }

    public static string Quality(RunResult result) => result switch
    {
        { Best.Feasible: false } => result.Explanation.Obstacles.Any(obstacle => obstacle.Proved)
            ? "No plan can meet every rule."
            : "The search found no plan that meets every rule, though one may exist.",
        { Gap: <= NoGap, Options.DurationWeight: 0 } => "No cheaper plan exists.",
        { Gap: <= NoGap, Options.CostWeight: 0 } => "No plan ends sooner.",
        { Gap: { } gap, Options.DurationWeight: 0 } when double.IsFinite(gap) => $"Its cost is within {GapText(gap)} of the lowest possible.",
        { Gap: { } gap, Options.CostWeight: 0 } when double.IsFinite(gap) => $"Its duration is within {GapText(gap)} of the shortest possible.",
        { Gap: <= NoGap } => "No better plan exists, with cost and time weighed together.",
        { Gap: { } gap } when double.IsFinite(gap) => $"With cost and time weighed together, this plan is within {GapText(gap)} of the best possible.",
        _ => "How near this is to the best possible plan is not known.",
    };

    /// <summary>Rounded up, so that the promise stays true.</summary>
    public static string GapText(double gap)
    {
        var decimals = gap < 0.001 ? 2 : 1;
        var steps = Math.Pow(10, decimals + 2);
        return gap <= NoGap ? "0%" : Figures.Percent(Math.Ceiling(Math.Round(gap * steps, 9)) / steps, decimals);
    }

    public static string WorkingTime(WorkCalendar calendar) =>
        $"{Figures.Count(calendar.HoursPerDay, "hour", decimals: 2)} a day, {Figures.Count(calendar.DaysPerWeek, "day")} a week and " +
        $"{Figures.Count(calendar.WorkingDaysPerMonth, "working day", decimals: 2)} a month, with no holidays.";

    public static string Rules(Rules rules)
    {
        string[] parts =
        [
            rules.MaxTeamSize is { } most ? $"At most {Figures.Count(most, "person", "people")} on a task" : "Teams of any size",
            rules.DedicationStep is { } step ? $"time shared in steps of {Figures.Percent(step, 2)}" : "any share of a person's time",
            rules.QualifiedOnly ? "every member has one of the task's skills" : "anybody may join any task",
            rules.AllowWaiting ? "a task may wait for its people" : "a task starts as soon as it is ready",
        ];
        return string.Join("; ", parts) + ".";
    }

    public static string? ScarcestSkill(PlanView plan) => plan.Result.Explanation.ScarcestSkill is { } skill
        ? $"“{PlanWording.Called("Skill", skill.Skill)}” is needed by {Figures.Count(skill.Tasks, "task")} with {plan.Work(skill.Effort)} of work, and held by " +
          $"{(skill.Holders.Count == 0 ? "nobody" : PlanWording.List([.. skill.Holders.Select(plan.NameOf)], 4))}."
        : null;
}
