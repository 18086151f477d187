using Spsp.Core.Results;

namespace Spsp.Core.Search;

/// <summary>One trial of an algorithm. It reports each evaluation to its <see cref="TrialMonitor"/>, and returns early once that has stopped.</summary>
internal interface ISearch
{
    /// <summary>Makes the first population. It evaluates at least one candidate, so that there is always a best.</summary>
    void Start();

    /// <summary>Runs one generation.</summary>
    void Advance();

    ScheduledTask[] BestPlan();

    /// <summary>Saves or restores all that later generations depend on.</summary>
    void Transfer(StateArchive archive);
}
