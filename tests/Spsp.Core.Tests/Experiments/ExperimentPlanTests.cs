using Spsp.Core.Experiments;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Core.Options;

namespace Spsp.Core.Tests.Experiments;

public sealed class ExperimentPlanTests
{
    private static readonly ExperimentInstance Small = new("small", InstanceGenerator.Generate(GeneratorSettings.Of(5, 3), 1));

    [Fact]
    public void Create_NoOptions_GivesAllAlgorithmsEqualEvaluations()
    {
        var plan = ExperimentPlan.Create([Small], [], new());

        Assert.Equal(OptionCatalog.Algorithms, plan.Cells.Select(cell => cell.Options.Algorithm));
        Assert.All(plan.Cells, cell => Assert.Equal((30, 100_000), (cell.Options.Trials, cell.Options.Evaluations)));
    }

    [Fact]
    public void Create_VariantsAndRepeats_NamesEachOnce()
    {
        var plan = ExperimentPlan.Create([Small, Small], ["DE", "de", "de:population=8"], new() { Generations = 5 });

        Assert.Equal(
            [("small", "de", null), ("small", "de:population=8", 8), ("small (2)", "de", null), ("small (2)", "de:population=8", 8)],
            plan.Cells.Select(cell => (cell.InstanceName, cell.Algorithm, cell.Options.Population)));
        Assert.All(plan.Cells, cell => Assert.Null(cell.Options.Evaluations));
    }

    [Theory]
    [InlineData("annealing")]
    [InlineData("de:costWeight=1")]
    [InlineData("de:population")]
    [InlineData("de:population=1")]
    public void Create_BadContender_IsRefused(string algorithm) => Assert.Throws<InputException>(() => ExperimentPlan.Create([Small], [algorithm], new()));

    [Fact]
    public void PaperStudy_Full_FollowsThePapersProtocol()
    {
        var plan = PaperStudy.Plan("paper", [], new());

        Assert.Equal([10, 10, 10, 10, 10], plan.Instances.CountBy(entry => entry.Group!).Select(group => group.Value));
        Assert.Equal(["ide-paper", "ide-paper:evaluations=400040", "de", "pso"], plan.Contenders.Select(contender => contender.Name));
        Assert.All(plan.Cells, cell => Assert.Equal((40, 10_000, 100), (cell.Options.Population, cell.Options.Generations, cell.Options.Trials)));
        Assert.All(plan.Instances, entry => InstanceValidator.Validate(entry.Instance));
    }

    [Fact]
    public void PaperStudy_Groups_DifferInSkillsAlone()
    {
        var projects = PaperStudy.Instances().Select(entry => ConfWriter.Write(new()
        {
            Tasks = [.. entry.Instance.Tasks.Select(task => task with { Skills = [] })],
            Employees = [.. entry.Instance.Employees.Select(person => person with { Skills = [] })],
        }));

        Assert.Equal(Enumerable.Repeat(5, 10), projects.CountBy(text => text).Select(project => project.Value));
    }
}
