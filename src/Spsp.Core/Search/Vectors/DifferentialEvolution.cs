namespace Spsp.Core.Search.Vectors;

/// <summary>Storn and Price's loop of mutation, binomial crossover and greedy selection. A winner takes its target's place at once.</summary>
internal sealed class DifferentialEvolution(Arena arena, int size, IMutation mutation, double crossoverRate) : IOptimiser
{
    private Candidate _trial = arena.NewCandidate();

    public Candidate[] Population { get; } = arena.NewPopulation(size);

    public void Start() => Array.ForEach(Population, arena.EvaluateUniform);

    public void Advance()
    {
        for (var target = 0; target < Population.Length && !arena.HasStopped; target++)
        {
            mutation.Mutate(Population, target, _trial);
            VectorOperators.Cross(_trial.Point, Population[target].Point, crossoverRate, arena.RandomVariable(), arena.Noise);
            arena.Evaluate(_trial);
            if (!Population[target].Beats(_trial))
            {
                (Population[target], _trial) = (_trial, Population[target]);
            }
        }
    }

    public void Transfer(StateArchive archive)
    {
        Candidate.Transfer(archive, Population);
        mutation.Transfer(archive);
    }
}
