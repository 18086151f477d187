namespace Spsp.Formats.Writing.Html;

/// <summary>The Gantt chart's facts in full, for paper and for screen readers.</summary>
internal static class TaskSection
{
    public static Markup Draw(PlanView plan)
    {
        var unit = plan.HasDates ? "" : $" ({plan.ClockUnit})";
        var html = new Markup().Add($"""
            <div class="scroll" tabindex="0" role="region" aria-label="Tasks"><table class="tasks"><thead><tr><th>Task and team</th>
            <th class="number">Start{unit}</th><th class="number">Finish{unit}</th><th class="number">Takes</th>
            <th class="number">Cost</th><th class="number">Slack</th><th>Waits for</th></tr></thead><tbody>

            """);
        foreach (var row in plan.Rows)
        {
            html.Add($"<tr><th>{row.Name}<small>{plan.Team(row)}</small></th><td class=\"number\">{plan.Start(row)}</td><td class=\"number\">{plan.Finish(row)}</td>")
                .Add($"<td class=\"number\">{(row.IsMilestone ? "" : plan.Span(row.Months))}</td><td class=\"number\">{(row.IsMilestone ? "" : plan.Money(row.Cost))}</td>")
                .Add($"<td class=\"number\">{(row.Critical ? new Markup().Add($"<em>critical</em>") : new Markup().Add($"{plan.Slack(row)}"))}</td><td>{plan.WaitsFor(row)}</td></tr>\n");
        }

        return html.Add($"</tbody></table></div>\n");
    }
}
