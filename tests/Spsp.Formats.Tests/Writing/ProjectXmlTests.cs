using System.Xml.Linq;
using Spsp.Core.Results;

namespace Spsp.Formats.Tests.Writing;

public class ProjectXmlTests
{
    private static readonly XNamespace Mspdi = "http://schemas.microsoft.com/project";
    private static readonly RunResult Result = SmallResult.Create();

    [Theory]
    [InlineData("Design", "2027-01-04T08:00:00", "2027-01-15T17:00:00", "PT80H0M0S", "PT60H0M0S", "")]
    [InlineData("Build", "2027-01-18T08:00:00", "2027-02-12T17:00:00", "PT160H0M0S", "PT160H0M0S", "")]
    [InlineData("Manual", "2027-01-25T08:00:00", "2027-02-05T17:00:00", "PT80H0M0S", "PT40H0M0S", "2027-01-25T08:00:00")]
    [InlineData("Release", "2027-02-12T17:00:00", "2027-02-12T17:00:00", "PT0H0M0S", "PT0H0M0S", "")]
    public void Write_Task_HasItsTimesAndIsHeldOnlyIfItWaits(string name, string start, string finish, string duration, string work, string heldUntil)
    {
        var task = Export(Result).Descendants(Mspdi + "Task").Single(task => Field(task, "Name") == name);

        Assert.Equal([start, finish, duration, work, heldUntil, heldUntil == "" ? "0" : "4"], Fields(task, "Start", "Finish", "Duration", "Work", "ConstraintDate", "ConstraintType"));
    }

    [Fact]
    public void Write_Assignment_HasWorkThatIsDurationTimesUnits()
    {
        var project = Export(Result);

        var onDesign = project.Descendants(Mspdi + "Assignment").Where(assignment => Field(assignment, "TaskUID") == "2");
        Assert.Equal([["1", "0.5", "PT40H0M0S"], ["2", "0.25", "PT20H0M0S"]], onDesign.Select(assignment => Fields(assignment, "ResourceUID", "Units", "Work")));
        Assert.Equal(["Designer", "0.5", "25"], Fields(project.Descendants(Mspdi + "Resource").First(), "Name", "MaxUnits", "StandardRate"));
    }

    [Theory]
    [InlineData(8, 5, 1, "2027-01-04T12:00:00", "2027-01-04T13:00:00")]
    [InlineData(7.5, 5, 2, "2027-01-04T16:30:00", "2027-01-05T08:00:00")]
    [InlineData(4, 4, 8, "2027-01-07T12:00:00", "2027-01-11T08:00:00")]
    [InlineData(24, 7, 14, "2027-01-11T00:00:00", "2027-01-11T00:00:00")]
    public void Write_OtherWorkingTime_EndsAndResumesWithTheShifts(double hours, int days, double daysPerMonth, string designEnds, string buildStarts)
    {
        var project = Export(Result.With(new() { StartDate = new(2027, 1, 4), HoursPerDay = hours, DaysPerWeek = days, DaysPerMonth = daysPerMonth }));

        var tasks = project.Descendants(Mspdi + "Task").ToList();
        Assert.Equal((designEnds, buildStarts), (Field(tasks[2], "Finish"), Field(tasks[1], "Start")));
        Assert.Equal(days, project.Descendants(Mspdi + "DayWorking").Count(day => day.Value == "1"));
    }

    [Fact]
    public void Write_EveryElement_IsInTheOrderThatProjectSaves()
    {
        var saved = Directory.GetFiles(ReferenceData.PathOf("mspdi")).SelectMany(path => XDocument.Load(path).Descendants());
        var known = saved.SelectMany(Orderings).ToHashSet();
        var ours = Export(Result.MissingItsDeadline()).DescendantsAndSelf().SelectMany(Orderings).ToHashSet();

        Assert.Contains(("Task", "Duration", "Work"), ours.Intersect(known));
        Assert.Empty(ours.Where(pair => known.Contains((pair.Parent, pair.Later, pair.Earlier)) && !known.Contains(pair)).ToList());
    }

    private static IEnumerable<(string Parent, string Earlier, string Later)> Orderings(XElement parent)
    {
        var names = parent.Elements().Select(child => child.Name.LocalName).Distinct().ToList();
        return names.SelectMany((earlier, i) => names.Skip(i + 1).Select(later => (parent.Name.LocalName, earlier, later)));
    }

    private static XElement Export(RunResult result) => result.Parse("xml");

    private static string Field(XElement element, string name) => element.Element(Mspdi + name)?.Value ?? "";

    private static string[] Fields(XElement element, params string[] names) => [.. names.Select(name => Field(element, name))];
}
