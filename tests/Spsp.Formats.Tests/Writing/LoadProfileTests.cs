using Spsp.Formats.Writing;
using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Tests.Writing;

public class LoadProfileTests
{
    [Fact]
    public void Of_Person_JoinsTasksAtTheSameLoad()
    {
        var people = new PlanView(SmallResult.Create()).People;

        Assert.Equal([new(0, 1.25, 0.5)], LoadProfile.Of(people[0]));
        Assert.Equal([new(0, 0.5, 0.25), new(0.5, 1.5, 1)], LoadProfile.Of(people[1]));
    }

    [Fact]
    public void Thin_ShortSteps_BecomeTheirMeanButOverworkStaysVisible()
    {
        List<LoadStep> steps = [new(0, 1, 1), new(1, 4, 0), new(4, 5, 1.5), new(5, 8, 0), new(8, 20, 0.5)];

        Assert.Equal([new(0, 4, 0.25), new(4, 8, 1.5), new(8, 20, 0.5)], LoadProfile.Thin(steps, shortest: 4, availability: 1));
    }
}
