using Spsp.Core.Results;

namespace Spsp.Formats.Writing.Charts;

/// <summary>
/// Draws a Gantt chart a row at a time, styled by gantt.css. A row owns the arrows that lead to it; they reach out of its frame to rows of the same height.
/// </summary>
internal sealed class GanttRows(PlanView plan, TimeAxis axis)
{
    private const int MostRoomyRows = 60;
    private const int MostRowsCrossed = 25;
    private const int MostLinks = 3000;
    private const double BarTop = 0.25;
    private const double BarHeight = 1 - (2 * BarTop);
    private const double LeastBar = 0.003;

    // An arrow with less room than this to run sideways comes down on top of its bar.
    private const double LeastRun = 0.012;

    private const string Diamond = "M0-6l6 6-6 6-6-6z";

    private readonly Dictionary<string, string> _criticalBefore =
        plan.Result.Explanation.CriticalPath.Skip(1).Zip(plan.Result.Explanation.CriticalPath).ToDictionary();

    private readonly bool _hasTooManyLinks = plan.Instance.Tasks.Sum(task => task.Predecessors.Count) > MostLinks;

    /// <summary>A long chart has low rows, and shows only the short arrows that set a task's start.</summary>
    public bool IsDense => plan.Rows.Count > MostRoomyRows;

    /// <summary>The marks that this chart uses, with their meanings.</summary>
    public IEnumerable<(Markup Mark, string Meaning)> Legend()
    {
        var box = Frame.Legend;
        (bool Used, Markup Mark, string Meaning)[] entries =
        [
            (plan.Rows.Any(row => row.Critical), Frame.Swatch("bar critical"), "Critical path"),
            (plan.Rows.Any(row => Kind(row) == " tight" && !row.IsMilestone), Frame.Swatch("bar tight"), "Under a day's slack"),
            (plan.Rows.Any(row => Kind(row) == "" && !row.IsMilestone), Frame.Swatch("bar"), "Can slip"),
            (plan.Rows.Any(row => row.Violations.Any()), Frame.Swatch("bar broken"), "Breaks a rule"),
            (plan.Rows.Any(row => row.IsMilestone), box.Shape("milestone", 0.7, 0.5, Diamond), "Milestone"),
            (plan.Rows.Any(HasSlack), Frame.Swatch("slack"), "Slack"),
            (plan.Rows.Any(WaitsForPerson), box.Box("wait", 0, 0.3, 1, 0.4), "Ready, waiting for a person"),
            (plan.Rows.Any(row => row.Task.Predecessors.Count > 0), Sideways(box, "link", 0, 1), "Dependency"),
            (_criticalBefore.Any(step => !plan.Row(step.Key).Task.Predecessors.Contains(step.Value)), Sideways(box, "link critical handover", 0, 1), "A person moves on"),
            (axis.Deadline is not null, box.Line("deadline", 0.7, 0, 0.7, 1), "Deadline"),
        ];
        return entries.Where(entry => entry.Used).Select(entry => (entry.Mark, entry.Meaning));
    }

    /// <summary>The wait before the task and the slack after it, which lie beneath the arrows.</summary>
    public Markup Bands(TaskRow row, Frame frame)
    {
        var (start, finish) = (axis.Share(row.Slot.Start), axis.Share(row.Slot.Finish));
        var svg = new Markup();
        if (WaitsForPerson(row))
        {
            var ready = axis.Share(row.Slot.Start - row.Why.Wait!.Months);
            svg.Add($"{frame.Box("wait", ready, 0.41, start - ready, 0.18)}");
        }

        if (HasSlack(row))
        {
            svg.Add($"{frame.Box("slack", finish, BarTop, axis.Share(row.Slot.Finish + row.Why.Slack) - finish, BarHeight)}");
        }

        return svg;
    }

    /// <summary>The task itself, and the critical path's arrow to it.</summary>
    public Markup Bar(TaskRow row, Frame frame)
    {
        var start = axis.Share(row.Slot.Start);
        var svg = row.IsMilestone
            ? frame.Shape($"milestone{Kind(row)}", start, 0.5, Diamond)
            : frame.Box($"bar{Kind(row)}", start, BarTop, Math.Max(axis.Share(row.Months), LeastBar), BarHeight);
        return _criticalBefore.TryGetValue(row.Task.Id, out var before)
            ? svg.Add($"{Arrow(plan.Row(before), row, frame, row.Task.Predecessors.Contains(before) ? "link critical" : "link critical handover")}")
            : svg;
    }

    /// <summary>The text beside the bar, and the share of the axis at which it begins.</summary>
    public (string Text, double At) Note(TaskRow row) => (row.IsMilestone ? plan.Period(row) : plan.Team(row), axis.Share(row.Slot.Finish));

    /// <param name="withHidden">Adds the arrows that a dense chart shows only while their row is pointed at.</param>
    public Markup Arrows(TaskRow row, Frame frame, bool withHidden)
    {
        var svg = new Markup();
        var critical = _criticalBefore.GetValueOrDefault(row.Task.Id);
        foreach (var id in row.Task.Predecessors.Distinct().Where(id => id != critical))
        {
            var setsStart = row.Why.Wait is { Reason: WaitReason.Predecessor } wait && wait.Task == id;
            var shown = !IsDense || (setsStart && row.Position - plan.Row(id).Position <= MostRowsCrossed);
            if (shown || (withHidden && !_hasTooManyLinks))
            {
                svg.Add($"{Arrow(plan.Row(id), row, frame, shown ? "link" : "link hidden")}");
            }
        }

        return svg;
    }

    /// <summary>All that is known of a task, a fact a line.</summary>
    public string Tooltip(TaskRow row)
    {
        string[] lines =
        [
            row.Name,
            row.IsMilestone ? plan.Period(row) : $"{plan.Period(row)} ({plan.Span(row.Months)})",
            plan.Team(row),
            $"Slack: {plan.Slack(row)}",
            plan.WaitsFor(row) is { Length: > 0 } cause ? $"Waits for: {cause}" : "",
            .. row.Violations.Take(3).Select(violation => violation.Message),
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    private static Markup Sideways(Frame frame, string style, double from, double to) =>
        new Markup().Add($"{frame.Line(style, from, 0.5, to, 0.5)}{frame.Shape(style, to, 0.5, "M0 0l-5-3v6z")}");

    private Markup Arrow(TaskRow from, TaskRow to, Frame frame, string style)
    {
        var (leaves, arrives) = (axis.Share(from.Slot.Finish), axis.Share(to.Slot.Start));
        var origin = from.Position - to.Position + 0.5;
        if (Math.Abs(arrives - leaves) >= LeastRun || from.Position > to.Position)
        {
            return new Markup().Add($"{frame.Line(style, leaves, origin, leaves, 0.5)}{Sideways(frame, style, leaves, arrives)}");
        }

        return new Markup().Add($"{frame.Line(style, leaves, origin, leaves, BarTop)}{frame.Shape(style, leaves, BarTop, "M0 0l-3-5h6z")}");
    }

    private string Kind(TaskRow row) => row.Violations.Any() ? " broken" : row.Critical ? " critical" : plan.Days(row.Why.Slack) < 1 ? " tight" : "";

    private bool HasSlack(TaskRow row) => axis.Share(row.Why.Slack) >= LeastBar;

    private bool WaitsForPerson(TaskRow row) => row.Why.Wait is { Reason: WaitReason.Person } wait && axis.Share(wait.Months) >= LeastBar;
}
