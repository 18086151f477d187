using Spsp.Core.Search;
using Spsp.Core.Search.Vectors;

namespace Spsp.Core.Tests.Search;

public class OptimiserTests
{
    public static TheoryData<string, string, int> Cases { get; } = new()
    {
        { "de", "sphere", 12 }, { "de", "rosenbrock", 2 }, { "de", "rastrigin", 3 },
        { "ide-paper", "sphere", 12 }, { "ide-paper", "rosenbrock", 2 }, { "ide-paper", "rastrigin", 3 },
        { "pso", "sphere", 12 }, { "pso", "rosenbrock", 2 }, { "pso", "rastrigin", 3 },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Advance_FunctionWithAKnownMinimum_FindsIt(string algorithm, string function, int dimensions)
    {
        var landscape = new FunctionLandscape(dimensions, function switch
        {
            "sphere" => FunctionLandscape.Sphere,
            "rosenbrock" => FunctionLandscape.Rosenbrock,
            _ => FunctionLandscape.Rastrigin,
        });
        var monitor = new TrialMonitor(new StopRules { Evaluations = 200_000, Target = 1e-7 }, TestContext.Current.CancellationToken);
        var arena = landscape.NewArena(monitor);
        IOptimiser optimiser = algorithm switch
        {
            "de" => Algorithms.Evolution(arena, 40),
            "ide-paper" => Algorithms.ImprovedEvolution(arena, 40),
            _ => Algorithms.Swarm(arena, 40),
        };

        for (optimiser.Start(); !monitor.HasStopped;)
        {
            optimiser.Advance();
        }

        Assert.InRange(monitor.Best.Objective, 0, 1e-7);
        Assert.All(arena.BestPoint.Values[..dimensions].ToArray(), value => Assert.Equal(3, value, 1e-2));
    }

    [Fact]
    public void Advance_Evolution_NeverWorsensAMember()
    {
        var evolution = Algorithms.Evolution(new FunctionLandscape(10, FunctionLandscape.Rastrigin).NewArena(), 20);
        evolution.Start();
        var before = evolution.Population.Select(member => member.Score.Objective).ToArray();

        evolution.Advance();

        var changes = evolution.Population.Select((member, i) => Math.Sign(member.Score.Objective - before[i])).ToHashSet();
        Assert.Equal([-1, 0], changes.Order());
    }

    [Fact]
    public void Improve_HookeJeeves_DescendsWithinItsBudget()
    {
        var monitor = new TrialMonitor(new StopRules(), TestContext.Current.CancellationToken);
        var arena = new FunctionLandscape(3, FunctionLandscape.Sphere).NewArena(monitor);
        var candidate = arena.NewCandidate();
        arena.EvaluateUniform(candidate);

        new HookeJeeves(arena, budget: 500).Improve(candidate);

        Assert.InRange(monitor.Evaluations, 400, 501);
        Assert.InRange(candidate.Score.Objective, 0, 1e-8);
        Assert.Equal(FunctionLandscape.Sphere(candidate.Point.Values[..3].ToArray()), candidate.Score.Objective);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Mutate_Neighbours_SearchesOnlyThoseThatBeatTheOriginAndKeepsTheBest(bool neighboursWin)
    {
        var seen = new List<double>();
        var arena = new FunctionLandscape(4, x => { seen.Add(FunctionLandscape.Sphere(x)); return seen[^1]; }).NewArena();
        var (population, mutant) = (arena.NewPopulation(6), arena.NewCandidate());
        Array.ForEach(population, arena.EvaluateUniform);
        Array.ForEach(population, member => member.Score = new(neighboursWin ? 1e9 : -1));
        seen.Clear();

        new NeighbourMutation(arena, scale: 0.5, neighbours: 3, directSearchBudget: 10).Mutate(population, 0, mutant);

        Assert.InRange(seen.Count, neighboursWin ? 20 : 3, neighboursWin ? 33 : 3);
        Assert.Equal(seen.Min(), mutant.Score.Objective);
    }
}
