namespace Spsp.Core.Search.Vectors;

/// <summary>Makes the vector that is crossed with a target.</summary>
internal interface IMutation
{
    void Mutate(Candidate[] population, int target, Candidate mutant);

    void Transfer(StateArchive archive);
}
