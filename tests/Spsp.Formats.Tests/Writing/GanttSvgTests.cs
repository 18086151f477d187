using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Tests.Writing;

public class GanttSvgTests
{
    [Fact]
    public void Write_Plan_HasARowATaskWithItsTeam()
    {
        var svg = SmallResult.Create().Parse("svg");

        var rows = svg.Elements(svg.Name.Namespace + "g").Where(group => group.Element(svg.Name.Namespace + "title") is not null);
        Assert.Equal(
            ["Design|Designer (50%), Developer (25%)", "Logo|Designer (50%)", "Build|Developer", "Manual|Designer (50%)", "Release|12 Feb 2027"],
            rows.Select(row => string.Join('|', row.Elements(svg.Name.Namespace + "text").Select(text => text.Value))));
    }

    [Theory]
    [InlineData("short", "short")]
    [InlineData("much too long", "much …")]
    [InlineData("設計😀😀と実装", "設計😀…")]
    public void Fit_LongText_IsCutBetweenCharacters(string text, string expected) => Assert.Equal(expected, Letters.Fit(text, 3));
}
