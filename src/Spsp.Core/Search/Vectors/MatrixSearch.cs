using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search.Vectors;

/// <summary>Runs an optimiser on the dedication matrix.</summary>
internal sealed class MatrixSearch : ISearch
{
    private readonly MatrixLandscape _landscape;
    private readonly Arena _arena;
    private readonly IOptimiser _optimiser;

    public MatrixSearch(Problem problem, Goal goal, TrialMonitor monitor, RandomSource random, Func<Arena, IOptimiser> createOptimiser)
    {
        _landscape = new MatrixLandscape(problem, goal);
        _arena = new Arena(_landscape, monitor, random);
        _optimiser = createOptimiser(_arena);
    }

    public void Start() => _optimiser.Start();

    public void Advance() => _optimiser.Advance();

    public ScheduledTask[] BestPlan() => _landscape.ToPlan(_arena.BestPoint);

    public void Transfer(StateArchive archive)
    {
        _arena.Transfer(archive);
        _optimiser.Transfer(archive);
    }
}
