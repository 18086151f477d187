using Spsp.Core.Evaluation;
using Spsp.Core.Options;
using Spsp.Core.Search.Shares;
using Spsp.Core.Search.Teams;
using Spsp.Core.Search.Vectors;

namespace Spsp.Core.Search;

/// <summary>Builds each algorithm by name. The parameter values are ours, tuned on generated instances.</summary>
internal static class Algorithms
{
    /// <summary>Whether <c>ide</c> searches over teams and orders, and not over continuous shares.</summary>
    public static bool SearchesTeams(string algorithm, Problem problem) =>
        algorithm == "ide" && (problem.Rules.DedicationStep is not null || (problem.Rules.AllowWaiting && !problem.IsUnrestricted));

    public static ISearch Create(Problem problem, Goal goal, RunSettings settings, TrialMonitor monitor, RandomSource random)
    {
        var size = settings.Population;
        return settings.Algorithm switch
        {
            "ide" when SearchesTeams("ide", problem) => new TeamSearch(problem, goal, monitor, random),
            "ide" => new ShareSearch(problem, goal, monitor, random, arena => ImprovedEvolution(arena, size)),
            "ide-paper" => OnMatrix(arena => ImprovedEvolution(arena, size)),
            "de" => OnMatrix(arena => Evolution(arena, size)),
            "pso" => OnMatrix(arena => Swarm(arena, size)),
            "ga" => OnMatrix(arena => new GeneticAlgorithm(arena, size, problem, flipsPerChild: Tune.Get("FLIPS", 2))),
            "aco" => OnMatrix(arena => new AntColony(arena, size, evaporation: Tune.Get("RHO", 0.1), straysPerAnt: Tune.Get("STRAYS", 2))),
            var other => throw new ArgumentException($"There is no algorithm '{other}'.", nameof(settings)),
        };

        MatrixSearch OnMatrix(Func<Arena, IOptimiser> createOptimiser) => new(problem, goal, monitor, random, createOptimiser);
    }

    public static DifferentialEvolution Evolution(Arena arena, int size) =>
        new(arena, size, new RandomMutation(arena, scale: Tune.Get("F", 0.5)), crossoverRate: Tune.Get("CR", 0.9));

    public static DifferentialEvolution ImprovedEvolution(Arena arena, int size) =>
        new(arena, size, new NeighbourMutation(arena, scale: Tune.Get("F", 0.5), neighbours: (int)Tune.Get("NB", 3), directSearchBudget: (int)Tune.Get("HJ", 10)), crossoverRate: Tune.Get("CR", 0.9));

    public static ParticleSwarm Swarm(Arena arena, int size) =>
        new(arena, size, new(Inertia: Tune.Get("W", 0.7298), OwnPull: Tune.Get("C1", 1.496), SwarmPull: Tune.Get("C2", 1.496), TopSpeed: Tune.Get("V", 0.5)));
}
