using System.Text.Json;
using Spsp.Core.Experiments;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;

namespace Spsp.Core.Tests.Experiments;

/// <summary>Trials are made up from their objectives; a negative one stands for an infeasible trial.</summary>
public sealed class ExperimentSummaryTests
{
    private static readonly Instance Project = InstanceGenerator.Generate(GeneratorSettings.Of(5, 3), 1);

    [Fact]
    public void Summarise_InfeasibleTrialsWithLowObjectives_RankBelowFeasibleOnes()
    {
        var result = ExperimentSummary.Summarise(PlanOf(1), [Cell(-1, -1.1, -1.2, -1.3), Cell(5, 6, 7, 8)]);

        var instance = Assert.Single(result.Instances);
        Assert.Equal((0, "pso"), (instance.Tests[0].A12, instance.Tests[0].Winner));
        Assert.Equal(2.0 / 70, instance.Tests[0].P, 1e-12);
        Assert.Equal([(0, null, 6.5), (1, 2.25, 2.5)], instance.Algorithms.Select(cell => (cell.SuccessRate, cell.Gap?.Mean, cell.MeanTrialRank)));
        Assert.Empty(result.Warnings);
        Assert.StartsWith("pso beats de on this instance (A12 1.00", Assert.Single(result.Findings), StringComparison.Ordinal);
    }

    [Fact]
    public void Summarise_ObjectivesThatDifferInTheLastBit_AreTied()
    {
        var next = Math.BitIncrement(3);

        var test = ExperimentSummary.Summarise(PlanOf(1), [Cell(3, 3, 3, 3), Cell(next, next, next, next)]).Instances[0].Tests[0];

        Assert.Equal((0.5, 1, null), (test.A12, test.P, test.Winner));
    }

    [Fact]
    public void Summarise_SeveralInstances_CountsWinsAndRanks()
    {
        var (good, bad) = (Cell(2, 3, 4, 5), Cell(6, 7, 8, 9));

        var overall = ExperimentSummary.Summarise(PlanOf(4), [good, bad, good, bad, good, good, bad, good]).Overall!;

        Assert.Equal([1.375, 1.625], overall.Algorithms.Select(standing => standing.MeanRank));
        Assert.Equal(new HeadToHead("de", "pso", 2, 1, 1, 0.625, 1, 1), Assert.Single(overall.HeadToHead));
    }

    [Fact]
    public void Summarise_TrialsInAnotherOrder_GivesTheSameResult()
    {
        CellOutcome[] cells = [Cell(2.1, 3.3, -4, 5.7), Cell(2.6, -7, 8.1, 9)];

        Assert.Equal(
            JsonSerializer.Serialize(ExperimentSummary.Summarise(PlanOf(1), cells)),
            JsonSerializer.Serialize(ExperimentSummary.Summarise(PlanOf(1), [.. cells.Select(cell => cell with { Trials = [.. cell.Trials.Reverse()] })])));
    }

    [Fact]
    public void Summarise_CancelledAndMissingTrials_AreLeftOutWithAWarning()
    {
        var cancelled = Cell(9) with { Trials = [Cell(9).Trials[0] with { StopReason = StopReason.Cancelled }] };

        var result = ExperimentSummary.Summarise(PlanOf(2), [Cell(2, 3), Cell(4), Cell(2), cancelled]);

        Assert.Equal("Only 4 of 16 trials are done; these figures cover 1 of 2 instances.", result.Warnings[0]);
        Assert.Contains("too few trials", result.Warnings[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Summarise_Convergence_HoldsEachTrialsBestSoFar()
    {
        var curve = ExperimentSummary.Summarise(PlanOf(1), [Cell(2, 4, -8), Cell(2)]).Instances[0].Algorithms[0].Convergence;

        Assert.Equal([new(10, 0.01, 0), new(1000, 0.25, 0.5)], new[] { curve[0], curve[^1] });
        Assert.Equal(0, curve[^2].Quality);
    }

    [Theory]
    [InlineData(StopReason.Evaluations, 77)]
    [InlineData(StopReason.Bound, 1000)]
    public void Summarise_ShorterTrials_EndTheirCurveUnlessTheyReachedTheBound(StopReason reason, long end)
    {
        var shorter = Cell(2) with { Trials = [Cell(2).Trials[0] with { StopReason = reason, Convergence = [new(77, 1, 2, 0.5, true)] }] };

        Assert.Equal(new(end, 0.5, 1), ExperimentSummary.Summarise(PlanOf(1), [shorter, Cell(2)]).Instances[0].Algorithms[0].Convergence[^1]);
    }

    [Fact]
    public void Summarise_OnlySkilledGroupsSucceed_FindsThatSkillsRaiseTheRate()
    {
        var plan = PaperStudy.Plan("paper-quick", [], new());
        var outcomes = plan.Instances.SelectMany(entry => plan.Contenders.Select(_ => entry.Group!.Contains("2-3", StringComparison.Ordinal) ? Cell(-3, 3) : Cell(3, 3)));

        var result = ExperimentSummary.Summarise(plan, [.. outcomes]);

        Assert.Equal(5, result.Groups.Count);
        Assert.Equal(new RateChange("all", 0.5, 1, 2.0 / 1024, 6.0 / 1024), result.Contrasts[0].Pooled);
        Assert.Collection(
            result.Findings.Where((_, index) => index is 0 or 3 or 5 or 6),
            finding => Assert.StartsWith("At equal generations, ide-paper is not shown to differ from de", finding, StringComparison.Ordinal),
            finding => Assert.StartsWith("At equal evaluations, ide-paper:evaluations=40040 is not shown to differ from pso", finding, StringComparison.Ordinal),
            finding => Assert.StartsWith("More skills per employee (of 10 in the project) raise the success rate: 50.0% to 100.0%", finding, StringComparison.Ordinal),
            finding => Assert.StartsWith("More skills in the project are not shown to change", finding, StringComparison.Ordinal));
    }

    private static ExperimentPlan PlanOf(int instances) => ExperimentPlan.Create([.. Enumerable.Repeat(new ExperimentInstance("project", Project), instances)], ["de", "pso"], new());

    private static CellOutcome Cell(params double[] objectives) => new(
        new RunSettings { Algorithm = "de", Rules = Rules.Paper, Seed = 1, Trials = 4, Population = 10, CostWeight = 1, DurationWeight = 1 },
        LowerBound: 2,
        [.. objectives.Select((objective, number) => Trial(number, Math.Abs(objective), feasible: objective > 0))]);

    private static TrialSummary Trial(int number, double objective, bool feasible) => new()
    {
        Number = number,
        Seed = number,
        StopReason = StopReason.Evaluations,
        Feasible = feasible,
        Objective = objective,
        Fitness = 1 / objective,
        Duration = objective,
        Cost = objective,
        Infeasibility = feasible ? 0 : 1,
        Evaluations = 1000,
        Generations = 99,
        Seconds = 0.1,
        Convergence = [new(10, 0, 1, 0.01, false), new(1000, 99, objective, 1 / objective, feasible)],
    };
}
