using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Writing.Html;

/// <summary>Rows of drawings against the time axis. It is a table, so that the axis is repeated on every printed page and no row is cut.</summary>
internal static class Timeline
{
    public static Markup Draw(PlanView plan, TimeAxis axis, string style, string heading, IEnumerable<(Markup Mark, string Meaning)> legend, Markup rows)
    {
        // The same for tasks and people, so that the two charts line up.
        var longestName = plan.Rows.Select(row => row.Name).Concat(plan.People.Select(person => person.Name)).Max(Letters.Width);
        var html = new Markup()
            .Add($"<ul class=\"legend\">")
            .AddEach(legend, entry => new Markup().Add($"<li><svg aria-hidden=\"true\">{entry.Mark}</svg>{entry.Meaning}</li>"))
            .Add($"</ul>\n<div class=\"timeline {style}\" style=\"--longest:{longestName}\"><div class=\"rules\">")
            .AddEach(axis.Ticks, tick => new Markup().Add($"<i style=\"left:{Frame.Stretching.X(axis.Share(tick.Months))}\"></i>"));
        if (axis.Deadline is { } deadline)
        {
            html.Add($"<i class=\"due\" style=\"left:{Frame.Stretching.X(axis.Share(deadline))}\"></i>");
        }

        return html.Add($"</div>\n<table><thead><tr><th>{heading}</th><td><svg>{axis.Draw(Frame.Stretching)}</svg></td><td></td></tr></thead><tbody>\n{rows}</tbody></table></div>\n");
    }

    /// <param name="note">Text that begins at a share of the axis, and may run on into the margin beyond it.</param>
    /// <param name="tooltip">Shown on pointing at the row.</param>
    /// <param name="back">Lies behind the front drawings of all rows.</param>
    public static Markup Row(string style, string name, (string Text, double At) note, string tooltip, Markup back, Markup front) => new Markup()
        .Add($"<tr class=\"{style}\" title=\"{tooltip}\"><th><b>{name}</b></th><td><svg aria-hidden=\"true\">{back}</svg><svg aria-hidden=\"true\">{front}</svg>")
        .Add($"<small style=\"--at:{Frame.Stretching.X(note.At)}\">{note.Text}</small></td><td></td></tr>\n");
}
