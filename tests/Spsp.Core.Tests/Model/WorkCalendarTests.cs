using Spsp.Core.Model;

namespace Spsp.Core.Tests.Model;

public class WorkCalendarTests
{
    // A Thursday.
    private static readonly WorkCalendar Calendar = new() { StartDate = new(2027, 1, 7), DaysPerMonth = 20 };

    [Fact]
    public void StartDayAndFinishDay_AtTheEndOfFriday_AreMondayAndFriday() =>
        Assert.Equal((new DateOnly(2027, 1, 11), new DateOnly(2027, 1, 8)), (Calendar.StartDay(0.1), Calendar.FinishDay(0.1)));

    [Fact]
    public void StartDay_ProjectStartsOnASunday_IsMonday() => Assert.Equal(new DateOnly(2027, 1, 11), (Calendar with { StartDate = new(2027, 1, 10) }).StartDay(0));

    [Fact]
    public void MonthsToEndOf_ASaturday_CountsWorkingDaysOnly() => Assert.Equal(0.35, Calendar.MonthsToEndOf(new(2027, 1, 16)));

    [Fact]
    public void StartDay_TwelveDefaultMonths_Is52WeeksOn() => Assert.Equal(new DateOnly(2028, 1, 6), (Calendar with { DaysPerMonth = null }).StartDay(12));

    [Fact]
    public void FinishDay_PastTheLastYear_IsNull() => Assert.Null(Calendar.FinishDay(1e9));
}
