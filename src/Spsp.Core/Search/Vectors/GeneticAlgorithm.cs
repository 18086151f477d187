using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>
/// A steady-state genetic algorithm of Alba and Chicano's kind: dedications in sevenths, binary tournaments,
/// two-dimensional one-point crossover and bit mutation. A child replaces the worst member unless that beats it.
/// </summary>
/// <param name="flipsPerChild">The mean number of bits that mutation flips.</param>
internal sealed class GeneticAlgorithm(Arena arena, int size, Problem problem, double flipsPerChild) : IOptimiser
{
    private readonly Candidate[] _population = arena.NewPopulation(size);
    private Candidate _child = arena.NewCandidate();

    /// <summary>Cuts the matrix at a task and an employee: the upper left and lower right parts come from the mother, the others from the father.</summary>
    public static void Cross(Problem problem, Lanes child, Lanes mother, Lanes father, int taskCut, int employeeCut)
    {
        for (var task = 0; task < problem.TaskCount; task++)
        {
            var (left, right) = task < taskCut ? (mother, father) : (father, mother);
            var row = problem.Row(child, task);
            problem.Row(left, task)[..employeeCut].CopyTo(row);
            problem.Row(right, task)[employeeCut..].CopyTo(row[employeeCut..]);
        }
    }

    public static Candidate Tournament(Candidate[] population, RandomSource random)
    {
        var first = random.Next(population.Length);
        var (one, other) = (population[first], population[random.NextExcept(population.Length, first)]);
        return other.Beats(one) ? other : one;
    }

    /// <summary>Flips each bit with the same probability, by drawing the gaps between flips.</summary>
    public static void Mutate(Arena arena, Lanes child, double probability)
    {
        var bits = arena.Variables.Length * Sevenths.Bits;
        var logOfMiss = Math.Log(1 - probability);
        for (var bit = Gap(); bit < bits; bit += 1 + Gap())
        {
            var coordinate = arena.Variables[(int)bit / Sevenths.Bits];
            var limit = arena.Limits.Values[coordinate];
            child.Values[coordinate] = Sevenths.Value(Sevenths.Level(child.Values[coordinate], limit) ^ (1 << ((int)bit % Sevenths.Bits)), limit);
        }

        double Gap() => Math.Floor(Math.Log(1 - arena.Random.NextDouble()) / logOfMiss);
    }

    public void Start()
    {
        foreach (var member in _population)
        {
            foreach (var coordinate in arena.Variables)
            {
                member.Point.Values[coordinate] = Sevenths.Value(arena.Random.Next(Sevenths.Levels), arena.Limits.Values[coordinate]);
            }

            arena.Evaluate(member);
        }
    }

    public void Advance()
    {
        var random = arena.Random;
        var flipProbability = Math.Min(0.5, flipsPerChild / (arena.Variables.Length * Sevenths.Bits));
        for (var birth = 0; birth < size && !arena.HasStopped; birth++)
        {
            var (mother, father) = (Tournament(_population, random), Tournament(_population, random));
            Cross(problem, _child.Point, mother.Point, father.Point, random.Next(problem.TaskCount + 1), random.Next(problem.EmployeeCount + 1));
            Mutate(arena, _child.Point, flipProbability);
            arena.Evaluate(_child);
            var worst = Worst();
            if (!_population[worst].Beats(_child))
            {
                (_population[worst], _child) = (_child, _population[worst]);
            }
        }
    }

    public void Transfer(StateArchive archive) => Candidate.Transfer(archive, _population);

    private int Worst()
    {
        var worst = 0;
        for (var i = 1; i < size; i++)
        {
            worst = _population[worst].Beats(_population[i]) ? i : worst;
        }

        return worst;
    }
}
