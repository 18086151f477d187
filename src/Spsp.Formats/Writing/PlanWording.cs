using System.Globalization;
using Spsp.Core.Results;

namespace Spsp.Formats.Writing;

/// <summary>A plan's times, money, teams and waits as a manager would say them.</summary>
internal static class PlanWording
{
    private const int MostMembersNamed = 6;

    // Shorter than a minute of working time.
    private const double NoTime = 1e-4;

    extension(PlanView plan)
    {
        /// <summary>Where there are no dates, a short project is told in working days and any other in months.</summary>
        public bool CountsInDays => !plan.Instance.UsesLiteratureDefaults && plan.Best.Duration < 3;

        /// <summary>In whole units, unless the whole project costs too little for that.</summary>
        public string Money(double amount)
        {
            var number = plan.Best.Cost is > 0 and < 1000 ? Fixed(amount, "#,0.00") : Figures.Number(amount);
            return plan.Instance.Currency switch
            {
                null or "" => number,
                [.., var last] sign when char.GetUnicodeCategory(last) == UnicodeCategory.CurrencySymbol => sign + number,
                var code => $"{number} {code}",
            };
        }

        /// <summary>A length of time, in working days unless the instance is the literature's.</summary>
        public string Span(double months) => plan.Instance.UsesLiteratureDefaults ? Length(months, "month", 2) : Length(plan.Days(months), "day", 1);

        public string Work(double months) => plan.Instance.UsesLiteratureDefaults ? Length(months, "person-month", 2) : Length(plan.Days(months), "person-day", 1);

        public string ProjectSpan() =>
            plan.CountsInDays ? Length(plan.Days(plan.Best.Duration), "working day", 1) : Length(plan.Best.Duration, "month", plan.HasDates ? 1 : 2);

        /// <summary>The moment at which work ends: a date, or else the time since the start.</summary>
        public string End(double months) => plan.HasDates && plan.Calendar.FinishDay(months) is { } date ? Date(date) : $"{plan.ClockUnit} {plan.Clock(months)}";

        public string Start(TaskRow row) => plan.StartDate(row) is { } date ? Date(date) : plan.Clock(row.Slot.Start);

        public string Finish(TaskRow row) => plan.FinishDate(row) is { } date ? Date(date) : plan.Clock(row.Slot.Finish);

        public string Period(TaskRow row) => (plan.StartDate(row), plan.FinishDate(row)) switch
        {
            ({ } start, { } finish) when start == finish => Date(start),
            ({ } start, { } finish) => $"{Date(start, start.Year == finish.Year ? "d MMM" : "d MMM yyyy")} – {Date(finish)}",
            _ => row.Months > 0 ? $"{plan.ClockUnit} {plan.Start(row)} – {plan.Finish(row)}" : plan.End(row.Slot.Finish),
        };

        public string ClockUnit => plan.CountsInDays ? "day" : "month";

        /// <summary>The members with their shares, where those are not full time; a crowd is only counted.</summary>
        public string Team(TaskRow row) => row.Slot.Team switch
        {
            [] => row.IsMilestone ? "Milestone" : "Nobody",
            [var first, _, _, ..] team when team.Count == plan.People.Count && team.All(member => Math.Abs(member.Dedication - first.Dedication) < 1e-4) =>
                $"All {Figures.Number(team.Count)} people, at {Figures.Percent(first.Dedication)} each",
            { Count: > MostMembersNamed } team => $"{Figures.Number(team.Count)} people ({Figures.Significant(team.Sum(member => member.Dedication), 2)} full-time equivalent)",
            var team => string.Join(", ", team.Select(member =>
                plan.NameOf(member.Employee) + (member.Dedication == 1 ? "" : $" ({Figures.Percent(member.Dedication)})"))),
        };

        public string Slack(TaskRow row) => row.Why.Slack < NoTime ? "none" : plan.Span(row.Why.Slack);

        /// <summary>What keeps the task from starting sooner; empty for one that starts with the project.</summary>
        public string WaitsFor(TaskRow row) => row.Why.Wait switch
        {
            { Reason: WaitReason.Person, Employee: { } person } wait =>
                plan.NameOf(person) + (wait.Task is { } other ? $", busy with “{plan.Row(other).Name}”" : "") + plan.Delay(wait),
            { Reason: WaitReason.EarliestStart } wait => "Its earliest start" + plan.Delay(wait),
            { Task: { } predecessor } wait => $"“{plan.Row(predecessor).Name}” to finish{plan.Delay(wait)}",
            _ => "",
        };

        private string Delay(Wait wait) => wait.Months < NoTime ? "" : $" (a wait of {plan.Span(wait.Months)})";

        private string Clock(double months) => plan.CountsInDays ? Fixed(plan.Days(months), "#,0.0") : Fixed(months, "#,0.00");
    }

    /// <summary>A bare number, as in a <c>.conf</c> file, would be lost among the figures, so it gets its noun.</summary>
    public static string Called(string noun, string label) => label.All(char.IsAsciiDigit) ? $"{noun} {label}" : label;

    public static string Date(DateOnly date, string format = "d MMM yyyy") => date.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>Such as "a, b and c", or "a, b and 7 more".</summary>
    public static string List(IReadOnlyList<string> items, int most) =>
        items.Count > most ? $"{string.Join(", ", items.Take(most))} and {Figures.Number(items.Count - most)} more"
        : items.Count > 1 ? $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}"
        : string.Concat(items);

    private static string Fixed(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static string Length(double amount, string unit, int decimals) =>
        amount > 0 && Figures.Number(amount, decimals) == "0"
            ? $"<{Figures.Number(Math.Pow(10, -decimals), decimals)} {unit}s"
            : Figures.Count(amount, unit, decimals: amount < 100 ? decimals : decimals - 1);
}
