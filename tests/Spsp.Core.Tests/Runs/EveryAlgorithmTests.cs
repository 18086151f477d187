using System.Text.Json;
using Spsp.Core.Evaluation;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Core.Search;
using Spsp.Core.Tests.Fixtures;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Runs;

/// <summary>One suite for every algorithm under every kind of rules.</summary>
public class EveryAlgorithmTests
{
    private static readonly string[] RuleSets =
    [
        "rules=paper", "rules=team", "rules=paper qualifiedOnly=true", "rules=paper maxTeamSize=2", "rules=paper allowWaiting=true",
        "rules=paper dedicationStep=0.1", "rules=team dedicationStep=0", "rules=team dedicationStep=0.01",
    ];

    public static MatrixTheoryData<string, string> Cases { get; } = new(OptionCatalog.Algorithms, RuleSets);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_SmallAwkwardProject_IsFeasibleAndNotUnderTheBound(string algorithm, string rules)
    {
        var result = Solve(AwkwardProjects.Create(3, 5, 4), $"algorithm={algorithm} {rules} trials=5 evaluations=10000");

        Assert.Empty(result.Best.Violations);
        Assert.InRange(result.Best.Objective, result.LowerBound, 2 * result.LowerBound);
        Assert.Equal(result.Best.Objective, result.Trials[result.BestTrial].Convergence[^1].Objective);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void RunTrial_EvaluationLimit_IsKeptExactly(string algorithm, string rules)
    {
        foreach (var limit in new[] { 1, 2, 41, 777 })
        {
            var trial = Solve(AwkwardProjects.Create(5, 14, 6), $"algorithm={algorithm} {rules} evaluations={limit}").Trials[0];

            Assert.Equal((limit, StopReason.Evaluations), (trial.Evaluations, trial.StopReason));
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void RunTrialSlice_CutAfterEveryGeneration_GivesTheUncutTrial(string algorithm, string rules)
    {
        var solver = Solver.Create(AwkwardProjects.Create(5, 14, 6), With($"algorithm={algorithm} {rules} generations=4 population=6"));
        var (slice, slices) = (solver.RunTrialSlice(1, null, TimeSpan.Zero, Token), 1);

        for (; slice.Checkpoint is not null; slices++)
        {
            slice = solver.RunTrialSlice(1, slice.Checkpoint, TimeSpan.Zero, Token);
        }

        Assert.Equal((4, StopReason.Generations), (slices, slice.Result.Summary.StopReason));
        Assert.Equal(Timeless(solver.RunTrial(1, Token)), Timeless(slice.Result));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_OtherThreadsOrAnotherCurrency_GivesTheSamePlan(string algorithm, string rules)
    {
        var instance = AwkwardProjects.Create(8, 9, 5);
        var dearer = instance with { Employees = [.. instance.Employees.Select(person => person with { Salary = person.Salary * 1234.567 })] };
        var options = With($"algorithm={algorithm} {rules} trials=3 evaluations=1500");

        var (one, other) = (Solver.Create(instance, options).Solve(1, Token), Solver.Create(dearer, options).Solve(2, Token));

        Assert.Equal(JsonSerializer.Serialize(one.Best.Tasks), JsonSerializer.Serialize(other.Best.Tasks));
        Assert.True(one.Repeatable);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Solve_OnlyMilestones_IsFeasible(string algorithm, string rules)
    {
        var result = Solve(Project([Job("a", 0, "rare"), Job("b", 0, after: "a") with { EarliestStart = 2 }], Person("x")), $"algorithm={algorithm} {rules}");

        Assert.Equal((true, 2, 0, 0), (result.Best.Feasible, result.Best.Duration, result.Best.Cost, result.Gap));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Advance_OnceWarm_AllocatesNothing(string algorithm, string rules)
    {
        var solver = Solver.Create(AwkwardProjects.Create(5, 14, 6), With($"algorithm={algorithm} {rules} population=6"));
        var problem = new Problem(solver.Instance, solver.Settings.Rules);
        var search = Algorithms.Create(problem, Goal.Of(problem, solver.Settings), solver.Settings, new TrialMonitor(new StopRules(), Token), new RandomSource(1));
        search.Start();

        // The least of several generations, since the runtime itself allocates when it compiles a method.
        var least = long.MaxValue;
        for (var generation = 0; generation < 4; generation++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            search.Advance();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }

        Assert.Equal(0, least);
    }

    private static string Timeless(TrialResult trial) => JsonSerializer.Serialize(trial with { Summary = trial.Summary with { Seconds = 0 } });
}
