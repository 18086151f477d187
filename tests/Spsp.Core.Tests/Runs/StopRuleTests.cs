using Spsp.Core.Results;
using Spsp.Core.Runs;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Runs;

public class StopRuleTests
{
    [Theory]
    [InlineData("algorithm=de")]
    [InlineData("rules=team")]
    public void Solve_TimeLimit_StopsAndSaysThatItIsNotRepeatable(string options)
    {
        var result = Solve(Generated(30, 10), $"{options} evaluations=1e15 seconds=0.02");

        Assert.Equal((StopReason.Time, false), (result.Trials[0].StopReason, result.Repeatable));
    }

    [Fact]
    public void Solve_Stall_StopsThatManyGenerationsAfterTheLastImprovement()
    {
        var trial = Solve(Generated(10, 5), "algorithm=ga evaluations=1e9 stall=7").Trials[0];

        Assert.Equal(StopReason.Stall, trial.StopReason);
        Assert.Equal(trial.Convergence[^2].Generation + 1 + 7, trial.Generations);
    }

    [Fact]
    public void Solve_Generations_EvaluatesThePopulationOnceInEach() =>
        Assert.Equal(40 * 11, Solve(Generated(10, 5), "algorithm=de generations=10").Statistics.Evaluations);

    [Theory]
    [InlineData("rules=paper")]
    [InlineData("rules=team")]
    public void Solve_CancelledAtOnce_StillGivesAFeasiblePlan(string options)
    {
        var result = Solver.Create(Generated(100, 10), With(options)).Solve(2, new CancellationToken(canceled: true));

        Assert.Equal((true, false), (result.Best.Feasible, result.Repeatable));
        Assert.Equal(StopReason.Cancelled, Assert.Single(result.Trials).StopReason);
        Assert.Contains(result.Warnings, warning => warning.Contains($"0 of {result.Options.Trials} trials", StringComparison.Ordinal));
    }

    [Fact]
    public void Solve_LongTrial_KeepsAThinCurveThatOnlyRises()
    {
        var curve = Solve(Generated(10, 5), "algorithm=de evaluations=100000").Trials[0].Convergence;

        Assert.InRange(curve.Count, 10, 100);
        Assert.All(curve.Zip(curve.Skip(1)), pair => Assert.True(pair.First.Evaluations < pair.Second.Evaluations && pair.First.Fitness <= pair.Second.Fitness * (1 + 1e-9)));
    }

    [Fact]
    public void Solve_SeveralTrials_GivesEachItsOwnSeedAndSummarisesThem()
    {
        var result = Solve(Generated(20, 8), "rules=team trials=5 evaluations=500");

        Assert.Equal(5, result.Trials.Select(trial => trial.Seed).Distinct().Count());
        Assert.Equal(result.Trials.Min(trial => trial.Objective), result.Best.Objective);
        Assert.Equal(result.Best.Fitness, result.Statistics.Fitness?.Best);
        Assert.Equal(result.Trials.Max(trial => trial.Duration), result.Statistics.Duration?.Worst);
    }
}
