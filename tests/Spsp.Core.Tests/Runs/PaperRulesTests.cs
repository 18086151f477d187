using Spsp.Core.Results;
using Spsp.Core.Runs;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Runs;

public class PaperRulesTests
{
    [Fact]
    public void Solve_ClassicInstances_ReachesTheBoundInEveryTrial()
    {
        var files = Directory.GetFiles(ReferenceData.PathOf("classic36"), "*.conf");
        Assert.Equal(36, files.Length);
        Assert.All(files, file => ReachesBound(Solver.Create(Classic(Path.GetFileNameWithoutExtension(file)))));
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(60, 20)]
    [InlineData(300, 5)]
    [InlineData(300, 40)]
    public void Solve_GeneratedInstances_ReachesTheBoundInEveryTrial(int tasks, int employees) =>
        Assert.All([1, 2, 3], seed => ReachesBound(Solver.Create(Generated(tasks, employees, seed), With("trials=3"))));

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e11)]
    public void Solve_OnlyADearPersonHoldsASkill_TakesASliverOfThem(double salary) =>
        ReachesBound(Solver.Create(Project([Job("a", 5, "x"), Job("b", 2, "x"), Job("c", 0)], Person("cheap", 1), Person("dear", salary, "x")), With("rules=paper costWeight=1")));

    [Theory]
    [InlineData("deadline=8 durationWeight=0.01", 8, 2400)]
    [InlineData("budget=2400 costWeight=0", 8, 2400)]
    public void Solve_WithALimit_TakesPartOfTheDearerPerson(string options, double duration, double cost)
    {
        var instance = Project([Job("a", 5), Job("b", 4), Job("c", 3, after: "a")], Person("cheap", 100), Person("dear", 400));

        var best = ReachesBound(Solver.Create(instance, With($"rules=paper {options}"))).Best;

        Assert.Equal(duration, best.Duration, 1e-4);
        Assert.Equal(cost, best.Cost, 1e-2);
    }

    private static RunResult ReachesBound(Solver solver)
    {
        var result = solver.Solve(1, TestContext.Current.CancellationToken);
        Assert.All(result.Trials, trial =>
        {
            Assert.Equal((true, StopReason.Bound), (trial.Feasible, trial.StopReason));
            Assert.InRange(trial.Objective / result.LowerBound, 1 - 1e-9, 1.0001);
        });
        return result;
    }
}
