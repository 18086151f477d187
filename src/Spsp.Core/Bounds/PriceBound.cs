using Spsp.Core.Evaluation;

namespace Spsp.Core.Bounds;

/// <summary>
/// A Lagrangian bound. The project lasts at least as long as each person's work and as each chain of tasks, and so
/// at least as long as any weighted mean of these. With the weights fixed, that mean puts a price on each person's
/// time and on each task's duration, and every task takes its cheapest allowed team on its own. Any weights give a
/// valid bound; they are moved towards the people and chains that those teams overload.
/// </summary>
internal sealed class PriceBound
{
    private const int MostRounds = 1500;

    // Counted in steps and not in seconds, so that the bound is the same on every machine.
    private const long MostWork = 100_000_000;

    private readonly Problem _problem;
    private readonly Goal _goal;
    private readonly CheapestTeam _teams;
    private readonly Workloads _workloads;
    private readonly double[] _durationPrices;

    // Running means, over the rounds, of the months that each task takes.
    private readonly double[] _durations;

    // Logarithms of the summed weights of the chains up to and including a task, and of those that follow it.
    private readonly double[] _chainsTo;
    private readonly double[] _chainsAfter;

    private PriceBound(Problem problem, Goal goal)
    {
        (_problem, _goal, _teams) = (problem, goal, new CheapestTeam(problem));
        (_durationPrices, _durations) = (new double[problem.TaskCount], SimpleBounds.ShortestTaskDurations(problem));
        (_chainsTo, _chainsAfter) = (new double[problem.TaskCount], new double[problem.TaskCount]);
        _workloads = new Workloads(problem, _durations);
    }

    public static double Of(Problem problem, Goal goal) => new PriceBound(problem, goal).Ascend();

    private static double LogSum(double a, double b) => double.IsNegativeInfinity(a) ? b : Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    private double Ascend()
    {
        var (best, months) = (0.0, SimpleBounds.ShortestDuration(_problem));
        for (var round = 0; round < (_goal.DurationWeight > 0 ? MostRounds : 1); round++)
        {
            var bound = SetPrices(sharpness: Math.Pow(round + 1, 0.75) / months);
            var novelty = 2.0 / (round + 10);
            _workloads.Fade(1 - novelty);
            for (var task = 0; task < _durations.Length; task++)
            {
                if (_teams.Work + ((long)round * _workloads.Work) > MostWork)
                {
                    return best;
                }

                bound += _problem.Effort[task] > 0 ? StaffCheaply(task, novelty) : 0;
            }

            best = Math.Max(best, bound);
        }

        return best;
    }

    private double StaffCheaply(int task, double novelty)
    {
        var team = _teams.Find(task, _workloads.PricesFor(task), _durationPrices[task], out var rate, out var pricePerEffort);
        var duration = _problem.Effort[task] / rate;
        _durations[task] += novelty * (duration - _durations[task]);
        foreach (var (person, dedication) in team)
        {
            _workloads.Book(task, person, novelty * duration * dedication);
        }

        return _problem.Effort[task] * pricePerEffort;
    }

    // Weighs each person and chain by exp(sharpness * months). Gives the part of the bound that does not depend on the teams.
    private double SetPrices(double sharpness)
    {
        var total = LogSum(WeighChains(sharpness), _workloads.Weigh(sharpness, out var logScale));
        var waiting = 0.0;
        for (var task = 0; task < _durations.Length; task++)
        {
            _durationPrices[task] = _goal.DurationWeight * Math.Exp(_chainsTo[task] + _chainsAfter[task] - total);
            if (_problem.Release[task] is var release and > 0)
            {
                waiting += release * Math.Exp((sharpness * (release + _durations[task])) + _chainsAfter[task] - total);
            }
        }

        return (_goal.DurationWeight * waiting) + _workloads.SetPrices(_goal, Math.Exp(logScale - total));
    }

    // A chain begins at a task with no predecessor or with an earliest start, and ends at one with no successor.
    private double WeighChains(double sharpness)
    {
        var total = double.NegativeInfinity;
        for (var task = 0; task < _durations.Length; task++)
        {
            var canBegin = _problem.Predecessors[task].Length == 0 || _problem.Release[task] > 0;
            var before = canBegin ? sharpness * _problem.Release[task] : double.NegativeInfinity;
            foreach (var predecessor in _problem.Predecessors[task])
            {
                before = LogSum(before, _chainsTo[predecessor]);
            }

            _chainsTo[task] = before + (sharpness * _durations[task]);
            total = _problem.Successors[task].Length == 0 ? LogSum(total, _chainsTo[task]) : total;
        }

        for (var task = _durations.Length - 1; task >= 0; task--)
        {
            var after = _problem.Successors[task].Length == 0 ? 0 : double.NegativeInfinity;
            foreach (var successor in _problem.Successors[task])
            {
                after = LogSum(after, _chainsAfter[successor] + (sharpness * _durations[successor]));
            }

            _chainsAfter[task] = after;
        }

        return total;
    }
}
