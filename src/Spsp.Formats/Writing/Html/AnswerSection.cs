namespace Spsp.Formats.Writing.Html;

/// <summary>The top of the report: when it ends, what it costs, how good that is, and what to beware of.</summary>
internal static class AnswerSection
{
    private const int MostBreachesShown = 5;
    private const int MostShown = 15;
    private const int MostFolded = 200;

    public static Markup Draw(PlanView plan)
    {
        var result = plan.Result;
        var html = new Markup().Add($"<h1>{plan.Title}</h1>\n");
        if (plan.Best.Feasible)
        {
            html.Add($"<p class=\"answer\"><strong>{Verdict.Outcome(plan)}</strong> <span>{Verdict.Quality(result)}</span></p>\n");
        }
        else
        {
            var obstacles = result.Explanation.Obstacles.Select(obstacle => obstacle.Proved ? $"Proved: {obstacle.Message}" : obstacle.Message);
            html.Add($"<section class=\"notice bad\"><h2>Not feasible. {Verdict.Quality(result)}</h2>{Bullets([.. obstacles])}")
                .Add($"<p><strong>{Verdict.Outcome(plan)}</strong> It is shown below, and breaks these rules:</p>")
                .Add($"{Bullets([.. plan.Best.Violations.Select(violation => violation.Message)], MostBreachesShown)}</section>\n");
        }

        html.Add($"<dl class=\"cards\">{Time(plan)}{Cost(plan)}{Gap(plan)}{Staff(plan)}</dl>\n");
        if (result.Warnings.Count > 0)
        {
            html.Add($"<section class=\"notice\"><h2>{Figures.Count(result.Warnings.Count, "warning")}</h2>{Bullets(result.Warnings)}</section>\n");
        }

        html.Add($"<dl class=\"facts\">");
        if (Verdict.ScarcestSkill(plan) is { } skill)
        {
            html.Add($"<dt>Scarcest skill</dt><dd>{skill}</dd>");
        }

        return html.Add($"<dt>Rules</dt><dd>{Verdict.Rules(result.Options.Rules)}</dd><dt>Working time</dt><dd>{Verdict.WorkingTime(plan.Calendar)}</dd></dl>\n");
    }

    private static Markup Time(PlanView plan)
    {
        var (duration, deadline) = (plan.Best.Duration, plan.Result.Options.Deadline);
        var limit = deadline is { } months ? $"Deadline: {plan.End(months)}" : null;
        return plan.HasDates
            ? Card("Ends", plan.End(duration), $"{plan.ProjectSpan()} from {PlanWording.Date(plan.Calendar.StartDay(0)!.Value)}", limit)
            : Card("Takes", plan.ProjectSpan(), "No start date was given", limit);
    }

    private static Markup Cost(PlanView plan) => Card(
        "Costs",
        plan.Money(plan.Best.Cost),
        $"for {plan.Work(plan.Instance.Tasks.Sum(task => task.Effort))}",
        plan.Result.Options.Budget is { } budget ? $"Budget: {plan.Money(budget)}" : null);

    private static Markup Gap(PlanView plan) => plan.Result switch
    {
        { Best.Feasible: false } => Card("Status", "Not feasible", Figures.Count(plan.Best.Violations.Count, "breach", "breaches") + " of the rules"),
        { Gap: <= Verdict.NoGap } => Card("Gap", "None", "the best possible plan"),
        { Gap: { } gap } when double.IsFinite(gap) => Card("Gap", Verdict.GapText(gap), "at most, to the best possible"),
        _ => new Markup(),
    };

    private static Markup Staff(PlanView plan)
    {
        var working = plan.People.Count(person => person.Jobs.Count > 0);
        var people = Figures.Count(plan.People.Count, "person", "people");
        return Card("Staff", working == plan.People.Count ? people : $"{Figures.Number(working)} of {Figures.Number(plan.People.Count)}", $"on {Figures.Count(plan.Rows.Count, "task")}");
    }

    private static Markup Card(string name, params string?[] values) =>
        new Markup().Add($"<div><dt>{name}</dt>").AddEach(values.OfType<string>(), value => new Markup().Add($"<dd>{value}</dd>")).Add($"</div>");

    private static Markup Bullets(IReadOnlyList<string> lines, int shown = MostShown)
    {
        static Markup List(IEnumerable<string> items) => new Markup().Add($"<ul>").AddEach(items, item => new Markup().Add($"<li>{item}</li>")).Add($"</ul>");

        var html = List(lines.Take(shown));
        if (lines.Count > shown)
        {
            var rest = lines.Skip(shown).Take(MostFolded);
            html.Add($"<details><summary>{Figures.Number(lines.Count - shown)} more</summary>")
                .Add($"{List(lines.Count > shown + MostFolded ? rest.Append("The result JSON lists the rest.") : rest)}</details>");
        }

        return html;
    }
}
