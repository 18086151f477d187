using Spsp.Core.Results;
using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Writing.Html;

/// <summary>A result as one page: the answer first, then the plan, then how it was found.</summary>
internal static class HtmlReport
{
    public static byte[] Write(RunResult result)
    {
        var plan = new PlanView(result);
        var axis = new TimeAxis(plan);
        (string Heading, Markup Content)[] sections =
        [
            ("Schedule", GanttSection.Draw(plan, axis)),
            ("Each person's load", LoadSection.Draw(plan, axis)),
            ("Who does what", PeopleSection.Draw(plan)),
            ("Task by task", TaskSection.Draw(plan)),
            ("How the plan was found", SearchSection.Draw(plan)),
        ];

        // Sections fold, so that a reader of a long report can get past them.
        var body = AnswerSection.Draw(plan).AddEach(sections, section =>
            new Markup().Add($"<details class=\"section\" open=\"\"><summary><h2>{section.Heading}</h2></summary>\n{section.Content}</details>\n"));
        return HtmlPage.Write(result.Best.Feasible ? plan.Title : $"{plan.Title} (not feasible)", body, StyleSheet.Load("gantt.css"), StyleSheet.Load("report.css"));
    }
}
