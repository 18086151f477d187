using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;
using Spsp.Core.Results;
using Spsp.Core.Search.Vectors;

namespace Spsp.Core.Search.Shares;

/// <summary>
/// <c>ide</c> for continuous dedications. Its first candidate gives each task its <see cref="ChainShares"/> of the best
/// workforce, which under the literature's rules reaches the bound. Only where it does not is a population evolved.
/// </summary>
internal sealed class ShareSearch : ISearch
{
    private const double ShareTolerance = 2e-7;
    private const double ConvergedSpread = 1e-4;
    private const int StartLevellingRounds = 40;
    private const int LaterLevellingRounds = 4;

    private readonly Problem _problem;
    private readonly Goal _goal;
    private readonly TrialMonitor _monitor;
    private readonly RepairingLandscape _landscape;
    private readonly Arena _arena;
    private readonly Lazy<DifferentialEvolution> _evolution;
    private bool _hasRestarted;

    public ShareSearch(Problem problem, Goal goal, TrialMonitor monitor, RandomSource random, Func<Arena, DifferentialEvolution> createEvolution)
    {
        (_problem, _goal, _monitor) = (problem, goal, monitor);
        _landscape = new RepairingLandscape(problem, goal, monitor);
        _arena = new Arena(_landscape, monitor, random);
        _evolution = new(() => createEvolution(_arena));
    }

    public void Start()
    {
        var shares = FindShares();
        var workforce = Workforce.Best(_problem, _goal, margin: 2 * ShareTolerance).Dedications;
        var first = _arena.NewCandidate();
        Construct(first, shares, workforce, variety: 0);
        if (_monitor.HasStopped)
        {
            return;
        }

        var population = _evolution.Value.Population;
        population[0].CopyFrom(first);
        _landscape.LevellingRounds = StartLevellingRounds;
        for (var member = 1; member < population.Length && !_monitor.HasStopped; member++)
        {
            Construct(population[member], shares, member % 2 == 1 ? workforce : _problem.Capacity, variety: (member - 1.0) / population.Length);
        }
    }

    public void Advance()
    {
        // Levelling alone would keep the search from any optimum that leaves somebody idle.
        _landscape.LevellingRounds = !_hasRestarted && _monitor.Generation % 2 == 0 ? LaterLevellingRounds : 0;
        _evolution.Value.Advance();
        if (!_monitor.HasStopped && HasConverged())
        {
            (_hasRestarted, _landscape.LevellingRounds) = (true, 0);
            _evolution.Value.Start();
        }
    }

    public ScheduledTask[] BestPlan() => _problem.ToPlan(_arena.BestPoint, starts: null);

    public void Transfer(StateArchive archive)
    {
        archive.Transfer(ref _hasRestarted);
        _arena.Transfer(archive);
        _evolution.Value.Transfer(archive);
    }

    private bool HasConverged()
    {
        var (lowest, highest) = (double.MaxValue, 0.0);
        foreach (var member in _evolution.Value.Population)
        {
            (lowest, highest) = (Math.Min(lowest, member.Score.Penalised), Math.Max(highest, member.Score.Penalised));
        }

        return highest <= lowest * (1 + ConvergedSpread);
    }

    // Each step times the whole schedule, so it counts as an evaluation. One is kept back for the candidate itself.
    private ChainShares FindShares()
    {
        var shares = new ChainShares(_problem, _arena.Random);
        var tolerance = _problem.IsUnrestricted ? ShareTolerance : 1e-2;
        while (_monitor.EvaluationsLeft > 2 && !_monitor.HasStopped && shares.Improve(tolerance))
        {
            _monitor.Count();
        }

        return shares;
    }

    /// <param name="variety">From 0 to 1: how far the teams stray from even shares, and so which members a team limit keeps.</param>
    private void Construct(Candidate candidate, ChainShares shares, double[] workforce, double variety)
    {
        for (var task = 0; task < _problem.TaskCount; task++)
        {
            var staffing = _problem.Staffing[task];
            var row = _problem.Row(candidate.Point, task);
            var isLimited = staffing.Limit < staffing.Candidates.Length;
            foreach (var person in staffing.Candidates)
            {
                var isCore = isLimited && staffing.Core.Contains(person);
                var weight = isLimited ? 1 - (_arena.Random.NextDouble() / 2) : 1 - (variety * _arena.Random.NextDouble());
                row[person] = shares.ShareOf(task) * (isCore ? _problem.Capacity[person] : workforce[person] * weight);
            }
        }

        _arena.Evaluate(candidate);
    }
}
