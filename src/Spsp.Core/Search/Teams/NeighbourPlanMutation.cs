namespace Spsp.Core.Search.Teams;

/// <summary>
/// The neighbour and direct-search mutation on plans. A member is perturbed into several neighbours, and the best of
/// them is searched if it beats the member. A neighbour seldom beats a polished plan, so otherwise the member itself
/// is searched, until that stops paying and a worse neighbour is the way out.
/// </summary>
internal sealed class NeighbourPlanMutation(Workshop workshop) : IPlanMutation
{
    private const int Neighbours = 4;
    private const double MostScale = 0.2;
    private const int FruitlessSearchesBeforeEscape = 3;

    private readonly TeamPlan _neighbour = new(workshop.Problem);
    private int _fruitlessSearches;

    public void Mutate(TeamPlan[] population, int origin, TeamPlan mutant)
    {
        var (member, random) = (population[origin], workshop.Random);
        for (var count = 0; count < Neighbours; count++)
        {
            workshop.Variation.Perturb(_neighbour, population, origin, MostScale * random.NextDouble());
            workshop.DirectSearch.Measure(_neighbour);
            if (count == 0 || _neighbour.Score.Beats(mutant.Score))
            {
                mutant.CopyFrom(_neighbour);
            }
        }

        var isEscape = _fruitlessSearches >= FruitlessSearchesBeforeEscape && random.Chance(0.5);
        if (!isEscape && !mutant.Score.Beats(member.Score))
        {
            mutant.CopyFrom(member);
        }

        workshop.DirectSearch.Improve(mutant);
        _fruitlessSearches = Judge.IsClearlyBetter(mutant.Score, member.Score) ? 0 : _fruitlessSearches + 1;
    }

    public void Transfer(StateArchive archive) => archive.Transfer(ref _fruitlessSearches);
}
