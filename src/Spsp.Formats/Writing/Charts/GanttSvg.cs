using Spsp.Core.Results;
using Spsp.Formats.Writing.Html;

namespace Spsp.Formats.Writing.Charts;

/// <summary>The Gantt chart as an image of its own, in plain SVG 1.1 that slides and documents can take.</summary>
internal static class GanttSvg
{
    private const double Margin = 24;
    private const double TrackLeft = 320;
    private const double TrackWidth = 760;
    private const double Width = 1560;
    private const double LegendTop = 74;
    private const double AxisHeight = 32;
    private const double RowsTop = 132;

    public static byte[] Write(RunResult result)
    {
        var plan = new PlanView(result);
        var axis = new TimeAxis(plan);
        var rows = new GanttRows(plan, axis);
        var rowHeight = rows.IsDense ? 20 : 28;
        var chart = new Frame(TrackLeft, RowsTop, TrackWidth, plan.Rows.Count * rowHeight);
        var height = RowsTop + chart.Height + Margin;
        var answer = result.Best.Feasible ? $"{Verdict.Outcome(plan)} {Verdict.Quality(result)}" : $"Not feasible. {Verdict.Quality(result)} {Verdict.Outcome(plan)}";
        var svg = new Markup()
            .Add($"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}" viewBox="0 0 {Width} {height}" role="img" """)
            .Add($"font-family=\"Segoe UI, Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"#1b2430\">\n<title>{plan.Title}</title>\n<style>\n")
            .AddRaw(StyleSheet.Load("gantt.css"))
            .Add($"""
                </style>
                <rect width="{Width}" height="{height}" fill="#fff"/>
                <text x="{Margin}" y="38" font-size="22" font-weight="bold">{Letters.Fit(plan.Title, (Width - (2 * Margin)) / 24)}</text>
                <text x="{Margin}" y="60" font-size="14" fill="{(result.Best.Feasible ? "#1b2430" : "#b3261e")}">{answer}</text>
                {Legend(rows)}
                {axis.Draw(new Frame(TrackLeft, RowsTop - AxisHeight, TrackWidth, AxisHeight))}

                """);

        Frame FrameOf(TaskRow row) => new(TrackLeft, RowsTop + (row.Position * rowHeight), TrackWidth, rowHeight);
        foreach (var row in plan.Rows.Where(row => row.Position % 2 == 0))
        {
            svg.Add($"""<rect x="{Margin - 6}" y="{FrameOf(row).Top}" width="{Width - (2 * Margin) + 6}" height="{rowHeight}" fill="#f6f8fa"/>""");
        }

        svg.Add($"\n<g stroke=\"#dde2e8\">").AddEach(axis.Ticks, tick => chart.Line("grid", axis.Share(tick.Months), 0, axis.Share(tick.Months), 1)).Add($"</g>\n");
        svg.AddEach(plan.Rows, row => rows.Bands(row, FrameOf(row))).AddEach(plan.Rows, row => rows.Arrows(row, FrameOf(row), withHidden: false));
        foreach (var row in plan.Rows)
        {
            var baseline = FrameOf(row).Top + (rowHeight / 2) + 4;
            var (note, at) = rows.Note(row);
            var noteLeft = TrackLeft + (at * TrackWidth) + 10;
            svg.Add($"\n<g><title>{rows.Tooltip(row)}</title>")
                .Add($"""<text x="{Margin}" y="{baseline}" font-weight="{(row.Critical ? "bold" : "normal")}">{Letters.Fit(row.Name, (TrackLeft - Margin - 12) / 12)}</text>""")
                .Add($"""<text x="{noteLeft}" y="{baseline}" font-size="11" fill="#5a6675">{Letters.Fit(note, (Width - Margin - noteLeft) / 11)}</text>{rows.Bar(row, FrameOf(row))}</g>""");
        }

        if (axis.Deadline is { } deadline)
        {
            svg.Add($"{chart.Line("deadline", axis.Share(deadline), 0, axis.Share(deadline), 1)}");
        }

        return svg.Add($"\n</svg>\n").ToUtf8();
    }

    private static Markup Legend(GanttRows rows)
    {
        var svg = new Markup();
        var left = Margin;
        foreach (var (mark, meaning) in rows.Legend())
        {
            svg.Add($"""<g transform="translate({left} {LegendTop})">{mark}<text x="30" y="11" font-size="11" fill="#5a6675">{meaning}</text></g>""");
            left += 46 + (Letters.Width(meaning) * 11);
        }

        return svg;
    }
}
