using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Writing.Html;

internal static class GanttSection
{
    public static Markup Draw(PlanView plan, TimeAxis axis)
    {
        var gantt = new GanttRows(plan, axis);
        var rows = new Markup().AddEach(plan.Rows, row => Timeline.Row(
            row.Violations.Any() ? "broken" : row.Critical ? "critical" : "",
            row.Name,
            gantt.Note(row),
            gantt.Tooltip(row),
            gantt.Bands(row, Frame.Stretching).Add($"{gantt.Arrows(row, Frame.Stretching, withHidden: true)}"),
            gantt.Bar(row, Frame.Stretching)));
        var html = new Markup().Add($"<p class=\"muted\">A delay on the critical path delays the end. Slack is how far a task can slip before it does.");
        if (gantt.IsDense)
        {
            html.Add($" Long arrows, and those that set no start, are left out.");
        }

        return html.Add($"</p>\n{Timeline.Draw(plan, axis, gantt.IsDense ? "dense" : "", "Task", gantt.Legend(), rows)}");
    }
}
