using Spsp.Core.Experiments;
using Spsp.Formats.Writing;
using Spsp.Formats.Writing.Charts;
using Spsp.Formats.Writing.Html;

namespace Spsp.Formats.Experiments;

/// <summary>An experiment as one self-contained page: the findings first, then the evidence, then each instance.</summary>
internal static class ExperimentReport
{
    private const string Styles = """
        details { border-bottom: 1px solid var(--rule); }
        details[open] { padding-bottom: 16px; }
        summary { padding: 6px 0; cursor: pointer; }
        summary span { margin-left: .6em; }
        td:first-child { white-space: nowrap; }

        """;

    public static byte[] Write(ExperimentResult result)
    {
        var page = new Markup().Add($"""<h1>{result.Title}</h1><p class="muted">{ExperimentProtocol.Scope(result)}. {ExperimentProtocol.Settings(result)}</p><ul>""");
        foreach (var finding in result.Findings)
        {
            page.Add($"<li>{finding}</li>");
        }

        page.Add($"</ul>\n");
        foreach (var warning in result.Warnings)
        {
            page.Add($"""<div class="notice">{warning}</div>""");
        }

        foreach (var table in ExperimentTables.Overview(result))
        {
            page.Add($"""<h2>{table.Title}</h2><p class="muted">{table.Note}</p>{Draw(table)}""");
        }

        if (result.Overall is { } overall)
        {
            AddConvergence(page, overall, result.Groups);
            AddInstances(page, result.Instances);
        }

        return HtmlPage.Write(result.Title, page, Styles);
    }

    private static void AddConvergence(Markup page, Standings overall, IReadOnlyList<Standings> groups)
    {
        page.Add($"""
            <h2>Convergence</h2>
            <p class="muted">Quality is the lower bound over the best objective so far, and 0 while a trial has nothing feasible.
            The lines are means over all trials, and end where the budget does.</p>
            """);
        foreach (var set in groups.Prepend(overall))
        {
            var caption = $"Quality (%): {set.Group ?? "all instances"}";
            var byEvaluations = Chart(caption, "Evaluations", set.Algorithms.Select(row => (row.Algorithm, row.ByEvaluations)), point => 100 * point.Quality);
            var byGenerations = Chart(caption, "Generations", set.Algorithms.Select(row => (row.Algorithm, row.ByGenerations)), point => 100 * point.Quality);
            page.Add($"""<div class="charts">{byEvaluations}{byGenerations}</div>""");
        }
    }

    private static void AddInstances(Markup page, IReadOnlyList<InstanceResult> instances)
    {
        var all = ExperimentTables.Cells(instances);
        page.Add($"""<h2>{all.Title}</h2><p class="muted">{all.Note}</p>{Draw(all)}""");
        page.Add($"""<h2>Tests and convergence by instance</h2><p class="muted">{ExperimentTables.Tests(instances[0]).Note}</p>""");
        foreach (var instance in instances)
        {
            var size = $"{Figures.Count(instance.Tasks, "task")}, {Figures.Count(instance.Employees, "person", "people")}, lower bound {Figures.Significant(instance.LowerBound, 5)}";
            var chart = Chart("Median fitness", "Evaluations", instance.Algorithms.Select(cell => (cell.Algorithm, cell.Convergence)), point => point.Fitness);
            page.AddRaw(instances.Count <= 3 ? "<details open>" : "<details>")
                .Add($"""<summary>{instance.Name} <span class="muted">{size}</span></summary><div class="charts">{chart}{Draw(ExperimentTables.Tests(instance))}</div></details>""");
        }
    }

    // Every other line is dashed, since two algorithms often share a stretch of their way.
    private static Markup Chart(string caption, string xTitle, IEnumerable<(string Name, IReadOnlyList<CurvePoint> Points)> curves, Func<CurvePoint, double> valueOf) =>
        new LineChart(caption, xTitle, [.. curves.Select((curve, index) =>
            new ChartSeries(curve.Name, [.. curve.Points.Select(point => ((double)point.At, valueOf(point)))], LineChart.Palette[index % LineChart.Palette.Count])
            {
                Dashed = index % 2 == 1,
            })])
        {
            LogX = true,
        }.Draw();

    private static Markup Draw(TextTable table)
    {
        var html = new Markup();
        if (table.Rows.Count > 0)
        {
            html.Add($"""<div class="scroll"><table><thead>{Row("th", table.Header)}</thead><tbody>""");
            foreach (var row in table.Rows)
            {
                html.Add($"{Row("td", row)}");
            }

            html.Add($"</tbody></table></div>\n");
        }

        return html;

        Markup Row(string tag, IReadOnlyList<string> cells)
        {
            var row = new Markup().Add($"<tr>");
            foreach (var (column, cell) in cells.Index())
            {
                row.Add($"<{tag}").AddRaw(column < table.TextColumns ? ">" : " class=\"number\">").Add($"{cell}</{tag}>");
            }

            return row.Add($"</tr>\n");
        }
    }
}
