using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search.Teams;

internal sealed class TeamSearch : ISearch
{
    private readonly Problem _problem;
    private readonly TrialMonitor _monitor;
    private readonly RandomSource _random;
    private readonly Draft _draft;
    private readonly PlanBuilder _builder;
    private readonly DirectSearch _directSearch;
    private readonly ExactTimes _exactTimes;
    private readonly Judge _judge;
    private readonly PlanVariation _variation;
    private readonly TeamPlan[] _population;
    private readonly TeamPlan _mutant;
    private readonly TeamPlan _neighbour;

    public TeamSearch(Problem problem, Goal goal, TrialMonitor monitor, RandomSource random)
    {
        (_problem, _monitor, _random) = (problem, monitor, random);
        _population = [.. Enumerable.Range(0, Math.Max(4, Tune.Active)).Select(_ => new TeamPlan(problem))];
        (_mutant, _neighbour, _variation) = (new TeamPlan(problem), new TeamPlan(problem), new PlanVariation(problem, random));
        var slots = new Slots(problem);
        _draft = new Draft(problem, slots);
        _exactTimes = new ExactTimes(problem, slots);
        _judge = new Judge(problem, goal, _exactTimes, monitor);
        var timeline = new Timeline(problem, slots, _draft);
        var picker = new TeamPicker(problem, slots, random);
        var window = new Window(problem, slots, _draft, timeline, picker);
        _builder = new PlanBuilder(problem, _draft, timeline, picker, random);
        _directSearch = new DirectSearch(_draft, timeline, window, new Moves(problem, slots, _draft, timeline, window, random), _judge, monitor, random);
    }

    public void Start()
    {
        for (var i = 0; i == 0 || (i < Math.Max(Tune.Builds, _population.Length) && !_monitor.HasStopped); i++)
        {
            _builder.Build(isReversed: i % 2 == 1 && _problem.Rules.AllowWaiting);
            _mutant.CopyFrom(_draft.Plan);
            _directSearch.Measure(_mutant);
            Select(i % _population.Length, _mutant);
            _monitor.LookAtClock();
        }
    }

    public void Advance()
    {
        Array.Sort(_population, (a, b) => a.Score.Beats(b.Score) ? -1 : b.Score.Beats(a.Score) ? 1 : 0);
        var active = Math.Max(1, (int)Math.Round(Tune.Active * Math.Min(1, 25.0 / _problem.TaskCount) * Math.Pow(1 - _monitor.Progress, Tune.Shrink)));
        for (var target = 0; target < active && !_monitor.HasStopped; target++)
        {
            var origin = _random.Chance(Tune.Other) ? _random.Next(active) : target;
            var m = _population[origin];
            for (var n = 0; n < Tune.Nb && !_monitor.HasStopped; n++)
            {
                var plus = _random.NextExcept(_population.Length, origin);
                var minus = _random.NextExcept(_population.Length, origin, plus);
                _variation.Perturb(_neighbour, m, _population[plus], _population[minus], Tune.F * _random.NextDouble());
                _directSearch.Measure(_neighbour);
                if (n == 0 || _neighbour.Score.Beats(_mutant.Score))
                {
                    _mutant.CopyFrom(_neighbour);
                }
            }

            if (Tune.Nb == 0 || (!_mutant.Score.Beats(m.Score) && !(m.Failures >= Tune.Patient && _random.Chance(Tune.Kick))))
            {
                _mutant.CopyFrom(m);
            }

            _directSearch.Improve(_mutant, Tune.Passes, Math.Pow(Tune.HeatSpread, _random.NextDouble() - 0.5));
            if (_monitor.HasStopped)
            {
                return;
            }

            _variation.Cross(_neighbour, _mutant, _population[target]);
            _directSearch.Measure(_neighbour);
            if (Tune.Accept > 0 && _mutant.Score.IsFeasible && _mutant.Score.Objective < _population[target].Score.Objective * (1 + (Tune.Accept * Tune.Hot * Math.Pow(Tune.Cold / Tune.Hot, _monitor.Progress) / _problem.TaskCount)))
            {
                _population[target].CopyFrom(_mutant);
            }

            var (old, failures) = (_population[target].Score, _population[target].Failures);
            if (Tune.Archive > 0 && active < _population.Length && _mutant.Score.Beats(old))
            {
                _population[active + _random.Next(_population.Length - active)].CopyFrom(_population[target]);
            }

            Select(target, _mutant);
            Select(target, _neighbour);
            _population[target].Failures = _population[target].Score.Objective < old.Objective * (1 - 1e-6) ? 0 : failures + 1;
        }
    }

    private void Select(int target, TeamPlan plan)
    {
        if (!_population[target].Score.Beats(plan.Score))
        {
            _population[target].CopyFrom(plan);
        }
    }

    public ScheduledTask[] BestPlan() => _exactTimes.ToPlan(_judge.Best);

    public void Transfer(StateArchive archive)
    {
        _judge.Best.Transfer(archive);
        Array.ForEach(_population, plan => plan.Transfer(archive));
    }
}
