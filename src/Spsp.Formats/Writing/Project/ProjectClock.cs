using System.Xml.Linq;
using Spsp.Core.Model;

namespace Spsp.Formats.Writing.Project;

/// <summary>The model's months as Project's working minutes and clock times, and the calendar under which the two agree.</summary>
internal sealed class ProjectClock
{
    public const int CalendarId = 1;

    private const int Noon = 12 * 60;

    // Project needs a date. A fixed Monday keeps the export the same from day to day.
    private static readonly DateOnly PlaceholderStart = new(2001, 1, 1);

    private readonly WorkCalendar _calendar;
    private readonly int _opens;
    private readonly int _lunch;

    public ProjectClock(WorkCalendar calendar)
    {
        _calendar = calendar with { StartDate = calendar.StartDate ?? PlaceholderStart };
        MinutesPerDay = Math.Max(1, (int)Math.Round(calendar.HoursPerDay * 60));
        _opens = Math.Min(8 * 60, (24 * 60) - MinutesPerDay);
        _lunch = MinutesPerDay is > 4 * 60 and <= 12 * 60 ? 60 : 0;
    }

    public int MinutesPerDay { get; }

    public TimeOnly Opens => TimeOfDay(_opens);

    public TimeOnly Closes => TimeOfDay(_opens + MinutesPerDay + _lunch);

    public double Minutes(double months) => months * _calendar.WorkingDaysPerMonth * MinutesPerDay;

    /// <summary>Project keeps times to the minute. Rounding the ends, not the lengths, keeps a task's start on its predecessor's finish.</summary>
    public double WholeMinutes(double months) => Math.Round(Minutes(months));

    public DateTime Start(double months) => Moment(WholeMinutes(months), closing: false);

    /// <summary>Work that fills a shift ends with it, not at the start of the next.</summary>
    public DateTime Finish(double months) => Moment(WholeMinutes(months), closing: WholeMinutes(months) > 0);

    public XElement Calendar()
    {
        (TimeOnly From, TimeOnly To)[] shifts = _lunch > 0 ? [(Opens, TimeOfDay(Noon)), (TimeOfDay(Noon + _lunch), Closes)] : [(Opens, Closes)];
        var days = Enumerable.Range(1, 7).Select(dayType =>
        {
            // Project counts days from Sunday as 1.
            var working = (dayType + 5) % 7 < _calendar.DaysPerWeek;
            var times = shifts.Select(shift => Mspdi.Element("WorkingTime", ("FromTime", shift.From), ("ToTime", shift.To)));
            return Mspdi.Element("WeekDay", ("DayType", dayType), ("DayWorking", working), ("WorkingTimes", working ? times : null));
        });
        return Mspdi.Element("Calendar", ("UID", CalendarId), ("Name", "Standard"), ("IsBaseCalendar", true), ("BaseCalendarUID", -1), ("WeekDays", days));
    }

    private static TimeOnly TimeOfDay(int minutes) => TimeOnly.MinValue.AddMinutes(minutes);

    private DateTime Moment(double minutes, bool closing)
    {
        var last = closing ? minutes - 1 : minutes;
        if (_calendar.WorkingDay(Math.Floor(last / MinutesPerDay)) is not { } day || day == DateOnly.MaxValue)
        {
            return DateTime.MaxValue.Date;
        }

        var clock = _opens + (last % MinutesPerDay);
        return day.ToDateTime(TimeOnly.MinValue).AddMinutes(clock + (clock >= Noon ? _lunch : 0) + (closing ? 1 : 0));
    }
}
