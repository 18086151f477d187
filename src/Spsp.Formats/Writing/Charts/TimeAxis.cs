namespace Spsp.Formats.Writing.Charts;

/// <param name="Heading">The month, year or unit that is shown above the label, where a new one begins.</param>
internal sealed record TimeTick(double Months, string Label, string? Heading);

/// <summary>The project's time from left to right, marked with dates where it has them.</summary>
internal sealed class TimeAxis
{
    private const int MostTicks = 14;

    // Shares of the axis that a label and a heading need.
    private const double LabelRoom = 0.045;
    private const double HeadingRoom = 0.2;
    private const double NarrowHeadingRoom = 0.36;

    private readonly double _end;

    public TimeAxis(PlanView plan)
    {
        // A far deadline would squeeze the plan into a corner.
        Deadline = plan.Result.Options.Deadline is { } deadline && deadline <= 1.5 * plan.Best.Duration ? deadline : null;
        _end = Math.Max(Math.Max(plan.Best.Duration, Deadline ?? 0) * 1.02, 1 / plan.Calendar.WorkingDaysPerMonth);
        Ticks = plan.HasDates ? DateTicks(plan) : NumberTicks(plan);
    }

    public IReadOnlyList<TimeTick> Ticks { get; }

    /// <summary>Null where there is none on the axis.</summary>
    public double? Deadline { get; }

    /// <summary>From 0 at the left to 1 at the right.</summary>
    public double Share(double months) => Math.Clamp(months / _end, 0, 1);

    /// <summary>The labels and headings, in a frame two lines of text high. A narrow page hides those marked minor.</summary>
    public Markup Draw(Frame frame)
    {
        var svg = new Markup();
        var freeFrom = 0.0;
        foreach (var (i, tick) in Ticks.Index())
        {
            var x = frame.X(Share(tick.Months));
            if (tick.Heading is not null)
            {
                var end = Share(tick.Months) + (NarrowHeadingRoom * tick.Heading.Length / "MMM yyyy".Length);
                var isMinor = i > 0 && (Share(tick.Months) < freeFrom || end > 1);
                freeFrom = isMinor ? freeFrom : end;
                svg.Add($"""<text class="heading{(isMinor ? " minor" : "")}" x="{x}" y="{frame.Y(0.38)}" dx="3">{tick.Heading}</text>""");
            }

            svg.Add($"""<text class="tick{(i % 2 == 1 && Ticks.Count > 6 ? " minor" : "")}" x="{x}" y="{frame.Y(0.85)}" dx="3">{tick.Label}</text>""");
        }

        return svg;
    }

    private List<TimeTick> NumberTicks(PlanView plan)
    {
        var perMonth = plan.CountsInDays ? plan.Calendar.WorkingDaysPerMonth : 1;
        var step = ChartAxis.RoundStep(_end * perMonth / MostTicks);
        var heading = plan.CountsInDays ? "Working days from the start" : "Months from the start";
        return [.. Enumerable.Range(0, MostTicks + 1)
            .Select(i => new TimeTick(i * step / perMonth, Figures.Significant(i * step), i == 0 ? heading : null))
            .Where(tick => tick.Months < _end)];
    }

    private List<TimeTick> DateTicks(PlanView plan)
    {
        var first = plan.Calendar.StartDay(0)!.Value;
        var last = plan.Calendar.FinishDay(_end) ?? first;
        var (dates, labelFormat, headingFormat) = RoundDates(first, last, plan.Calendar.DaysPerWeek);
        var marks = dates.Where(date => date > first && date <= last).Prepend(first)
            .Select(date => (Date: date, Months: plan.Calendar.MonthsToStartOf(date)!.Value))
            .ToList();
        if (marks.Count > 1 && Share(marks[1].Months) < LabelRoom)
        {
            marks.RemoveAt(0);
        }

        var headings = marks.Select(mark => headingFormat is null ? null : PlanWording.Date(mark.Date, headingFormat)).ToList();
        return [.. marks.Select((mark, i) =>
        {
            var next = headings.FindIndex(i, heading => heading != headings[i]);
            var room = next < 0 ? 1 : Share(marks[next].Months) - Share(mark.Months);
            var shown = (i == 0 || headings[i - 1] != headings[i]) && room >= HeadingRoom * headings[i]?.Length / "MMM yyyy".Length;
            return new TimeTick(mark.Months, PlanWording.Date(mark.Date, labelFormat), shown ? headings[i] : null);
        })];
    }

    private static (IEnumerable<DateOnly> Dates, string Label, string? Heading) RoundDates(DateOnly first, DateOnly last, int daysPerWeek)
    {
        var days = last.DayNumber - first.DayNumber + 1;
        if (days <= 7 * MostTicks)
        {
            // Day number 0 is a Monday.
            var markedInWeek = days <= MostTicks ? daysPerWeek : 1;
            return (Enumerable.Range(first.DayNumber, days).Where(day => day % 7 < markedInWeek).Select(DateOnly.FromDayNumber), "%d", "MMM yyyy");
        }

        var months = ((last.Year - first.Year) * 12) + last.Month - first.Month;
        var step = (months / MostTicks) switch { 0 => 1, 1 => 2, 2 => 3, < 6 => 6, _ => 12 * (int)ChartAxis.RoundStep(Math.Max(1, months / 12.0 / MostTicks)) };
        var dates = Enumerable.Range((first.Year * 12) + first.Month - 1, months + 1).Where(month => month % step == 0).Select(month => new DateOnly(month / 12, (month % 12) + 1, 1));
        return step < 12 ? (dates, "MMM", "yyyy") : (dates, "yyyy", null);
    }
}
