namespace Spsp.Core.Search.Vectors;

/// <summary>rand/1: x_r1 + F (x_r2 - x_r3), from three distinct members other than the target.</summary>
internal sealed class RandomMutation(Arena arena, double scale) : IMutation
{
    public void Mutate(Candidate[] population, int target, Candidate mutant) =>
        Perturb(population, target, arena.Random.NextExcept(population.Length, target), mutant);

    /// <summary>The same about a given origin, with fresh r2 and r3.</summary>
    public void Perturb(Candidate[] population, int target, int origin, Candidate mutant)
    {
        var plus = arena.Random.NextExcept(population.Length, target, origin);
        var minus = arena.Random.NextExcept(population.Length, target, origin, plus);
        VectorOperators.Mutate(mutant.Point, population[origin].Point, population[plus].Point, population[minus].Point, scale, arena.Limits);
    }

    public void Transfer(StateArchive archive)
    {
        // It keeps nothing between generations.
    }
}
