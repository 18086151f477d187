using System.Globalization;
using System.Xml.Linq;
using Spsp.Core.Model;
using Spsp.Formats.Reading.Text;
using Spsp.Formats.Reading.Values;
using Spsp.Formats.Writing.Sheets;
using static System.FormattableString;

namespace Spsp.Formats.Reading.ProjectXml;

/// <summary>A Project file's working time, as far as the model holds it.</summary>
internal sealed class ProjectCalendar
{
    private readonly List<XElement> _calendars;
    private readonly List<(double From, double To)> _shifts;
    private readonly double _hoursPerWeek;

    public ProjectCalendar(ProjectFile file)
    {
        var root = file.Root;
        var usual = new WorkCalendar();
        var minutesPerDay = file.Number(root, "MinutesPerDay") is double minutes and > 0 and <= 24 * 60 ? minutes : usual.HoursPerDay * 60;
        var minutesPerWeek = file.Number(root, "MinutesPerWeek") is double week and > 0 ? week : usual.DaysPerWeek * minutesPerDay;
        var daysPerWeek = (int)Math.Clamp(Math.Round(minutesPerWeek / minutesPerDay), 1, 7);
        _hoursPerWeek = minutesPerWeek / 60;
        OurSettings = (file.Custom(file.ProjectSummary, "Spsp settings")?.Text ?? "").Split(';').Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(pair => pair.Length == 2).DistinctBy(pair => pair[0]).ToDictionary(pair => pair[0], pair => new Cell(pair[1], file.ProjectSummary!.Place()));
        var daysPerMonth = file.Number(OurSettings.GetValueOrDefault("daysPerMonth")) ?? file.Number(root, "DaysPerMonth");
        var calendar = new WorkCalendar
        {
            StartDate = file.Time(root, "StartDate") is { } start ? DateOnly.FromDateTime(start) : null,
            HoursPerDay = minutesPerDay / 60,
            DaysPerWeek = daysPerWeek,
        };
        Dated = daysPerMonth is >= 1 and <= 31 && daysPerMonth != calendar.WorkingDaysPerMonth ? calendar with { DaysPerMonth = daysPerMonth } : calendar;

        _calendars = [.. root.Child("Calendars").Children("Calendar")];
        var main = _calendars.Find(candidate => candidate.TextOf("UID") == root.TextOf("CalendarUID")) ?? _calendars.FirstOrDefault();
        var workday = main.Child("WeekDays").Children("WeekDay").FirstOrDefault(day => day.TextOf("DayType") != "0" && day.Child("WorkingTimes").Children("WorkingTime").Any());
        _shifts = [.. workday.Child("WorkingTimes").Children("WorkingTime").Select(shift => (Minute(shift, "FromTime"), Minute(shift, "ToTime") is > 0 and var to ? to : 24 * 60))];
    }

    /// <summary>What our own export keeps on the project's summary row.</summary>
    public Dictionary<string, Cell> OurSettings { get; }

    /// <summary>The calendar that the file's dates count from, even where its start is only our export's placeholder.</summary>
    public WorkCalendar Dated { get; }

    public WorkCalendar Calendar => OurSettings.GetValueOrDefault("startDate")?.Text == "none" ? Dated with { StartDate = null } : Dated;

    /// <summary>Working days from the start to a time on the clock; null without a start date.</summary>
    public double? DaysTo(DateTime time)
    {
        var day = DateOnly.FromDateTime(time);
        var minute = time.TimeOfDay.TotalMinutes;
        var worked = _shifts.Sum(shift => Math.Max(0, Math.Min(minute, shift.To) - shift.From)) / (Dated.HoursPerDay * 60);
        var (morning, evening) = (Dated.MonthsToStartOf(day), Dated.MonthsToEndOf(day));
        return (morning + ((evening - morning) * Math.Min(1, worked))) * Dated.WorkingDaysPerMonth;
    }

    /// <summary>An exported earliest start under the run's calendar. One that falls on a morning keeps its date.</summary>
    public double KeepStart(double months, WorkCalendar used) =>
        ExactDates.Morning(months, Calendar) is { } date ? Math.Max(0, used.MonthsToStartOf(date) ?? months) : months;

    /// <summary>The same for a deadline that falls on an evening.</summary>
    public double KeepDeadline(double months, WorkCalendar used) =>
        ExactDates.Evening(months, Calendar) is { } date ? Math.Max(0, used.MonthsToEndOf(date) ?? months) : months;

    public void Report(WorkCalendar used, bool isOurExport, Findings findings)
    {
        var hoursUsed = used.HoursPerDay * used.DaysPerWeek;
        if ((used.HoursPerDay, used.DaysPerWeek) == (Dated.HoursPerDay, Dated.DaysPerWeek) && Math.Abs(hoursUsed - _hoursPerWeek) > 1.0 / 60)
        {
            findings.Warn(Invariant($"The file's week of {_hoursPerWeek:0.##} hours is no whole number of days, and was planned as {used.DaysPerWeek} days of {used.HoursPerDay:0.##} hours; ")
                + "to keep its hours, set the options daysPerWeek and hoursPerDay.");
        }

        var special = _calendars.Where(calendar => calendar.Child("Exceptions")?.HasElements == true || calendar.Child("WorkWeeks")?.HasElements == true
            || (calendar.Child("WeekDays")?.HasElements == true && (!isOurExport || calendar != _calendars[0])));
        foreach (var calendar in special)
        {
            findings.Warn(
                Invariant($"Everybody works {used.HoursPerDay} hours on each of {used.DaysPerWeek} days from Monday; the holidays, shifts and days off of these calendars were left out"),
                ProjectFile.Label(calendar));
        }
    }

    private static double Minute(XElement shift, string name) =>
        TimeOnly.TryParse(shift.TextOf(name), CultureInfo.InvariantCulture, out var time) ? time.ToTimeSpan().TotalMinutes : 0;
}
