namespace Spsp.Core.Search.Teams;

/// <summary>Makes the plan that is crossed with a target.</summary>
internal interface IPlanMutation
{
    /// <summary>Leaves the mutant measured.</summary>
    /// <param name="origin">The member to start from.</param>
    void Mutate(TeamPlan[] population, int origin, TeamPlan mutant);

    void Transfer(StateArchive archive);
}
