using Spsp.Core.Options;
using static Spsp.Formats.Tests.Reading.Inputs;

namespace Spsp.Formats.Tests.Reading;

public sealed class NotationTests
{
    [Theory]
    [InlineData("½ day", 0.5)]
    [InlineData("1½", 1.5)]
    [InlineData("1 1/2 days", 1.5)]
    [InlineData("3/4 week", 3.75)]
    [InlineData("1h30", 1.5 / 8)]
    public void Read_FractionOrClock_IsAnEffort(string effort, double days) => Assert.Equal(days / DaysPerMonth, Read(Csv($"Task,Days\nDesign,{effort}")).Tasks[0].Effort, 1e-14);

    [Theory]
    [InlineData("Task,Days\nDesign,4/5 days", OnePerson, "'4/5 days' is not an effort")]
    [InlineData(OneTask, "Name,Day rate\nLead,-300", "row 2, column B: The pay of 'Lead' is '-300'")]
    [InlineData("ID,Task,Days,After\n1,A,1,\n2,B,1,\n12,C,1,1.2", OnePerson, "There is no task '1.2'; for both '1' and '2' put a semicolon between them")]
    [InlineData("Task,Days,After\nPhase A,1,Phase B", OnePerson, "There is no task 'Phase B'; give a task's id or name")]
    [InlineData("ID,Task,Days,After\n1,A,1,\n2,B,1,1-9", OnePerson, "There is no task '1-9'")]
    public void Read_WrongValue_IsQuotedAsTyped(string tasks, string people, string expected) => AssertRefused(expected, Csv(tasks, people));

    [Theory]
    [InlineData("1 2 3", "1-3")]
    [InlineData("10 20 30", "10 – 30")]
    [InlineData("T08 T09 T10", "T08-T10")]
    public void Read_RangeOfLinks_IsEveryTaskInIt(string ids, string range)
    {
        var instance = Read(Csv($"ID,Task,Days,After\n{string.Concat(ids.Split(' ').Select(id => $"{id},Part {id},1,\n"))}99,Last,1,{range}"));

        Assert.Equal(ids.Split(' '), instance.Tasks[^1].Predecessors);
        AssertWarns("read as ranges of tasks", instance);
    }

    [Theory]
    [InlineData("\"Big\" bang", "\"Big\" bang")]
    [InlineData("\"Big\" or \"small\"", "\"Big\" or \"small\"")]
    [InlineData("\"\"\"Big\"\" bang\"", "\"Big\" bang")]
    public void Read_QuotesAroundPartOfAName_AreKept(string field, string name) => Assert.Equal(name, Read(Csv($"Task,Days\n{field},3")).Tasks[0].Id);

    [Fact]
    public void Read_ConfKeyTwiceInTwoSpellings_IsOneValue() => AssertWarns("twice with the same value", Read(Text($"{SampleText("small.conf")}\ntask.0.cost=2\n")));

    [Fact]
    public void Read_ProjectWeekOfNoWholeDays_SaysHowItWasPlanned()
    {
        var file = Text(ProjectXmlReaderTests.Small.Replace(">2400<", ">2160<", StringComparison.Ordinal));

        AssertWarns("week of 36 hours is no whole number of days, and was planned as 4 days of 8 hours", Read(file));
        Assert.DoesNotContain(Read(new RunOptions { DaysPerWeek = 5, HoursPerDay = 7.2 }, file).Warnings, warning => warning.Contains("36 hours", StringComparison.Ordinal));
    }
}
