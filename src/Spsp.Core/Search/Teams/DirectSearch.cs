using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>
/// The direct search of the team encoding: passes of random moves in a sliding window. As in annealing, it accepts a
/// small loss at times. Each search cools from a heat that falls as the trial goes on.
/// </summary>
internal sealed class DirectSearch(Draft draft, Timeline timeline, Window window, Moves moves, Judge judge, TrialMonitor monitor, RandomSource random)
{
    private const int TriesPerTask = 8;
    private const int SmallestWindow = 6;
    private const int LargestWindow = 13;

    // Heats are shares of one task's part of the objective, at a gap of 2%.
    private const double FirstHeat = 0.2;
    private const double LastHeat = 0.01;
    private const double QuenchedHeat = 0.002;
    private const double FirstSmoothing = 0.3;

    // Fewer on a very large project, so that a generation stays short enough for a checkpoint to follow it.
    private readonly int _passes = Math.Clamp(100_000 / draft.Plan.Order.Length, 4, 100);

    /// <summary>Times and scores a plan, as one evaluation. Once the trial has stopped it is the worst, and is not counted.</summary>
    public void Measure(TeamPlan plan)
    {
        if (monitor.HasStopped)
        {
            plan.Score = Score.Worst;
            return;
        }

        Load(plan);
        window.Open(plan.Order.Length);
        var outcome = window.Evaluate(default);
        monitor.Count();
        draft.Plan.Score = judge.Consider(draft.Plan, outcome);
        for (var task = 0; task < plan.Order.Length; task++)
        {
            draft.Plan.Starts[task] = draft.Plan.IsReversed ? outcome.Duration - timeline.Finishes[task] : timeline.Starts[task];
        }

        plan.CopyFrom(draft.Plan);
    }

    /// <summary>Leaves the plan where the search ends, which may be worse than where it began.</summary>
    public void Improve(TeamPlan plan)
    {
        Load(plan);
        var began = monitor.Progress;
        for (var pass = 1; pass <= _passes && !monitor.HasStopped; pass++)
        {
            // A search that the trial's end will cut short cools faster.
            var progress = monitor.Progress;
            var done = Math.Min(1, Math.Max((double)pass / _passes, 1.05 * (progress - began) / (1.0001 - began)));
            var heat = Blend(Blend(FirstHeat, LastHeat, progress), QuenchedHeat, done);
            Pass(heat * Stakes() / plan.Order.Length, FirstSmoothing * (1 - progress) * (1 - done));
        }

        plan.CopyFrom(draft.Plan);
        Measure(plan);
        judge.Adapt(plan.Score);
    }

    private static double Blend(double from, double to, double share) => from * Math.Pow(to / from, share);

    // Close to the bound only small gains are left, which a high heat would drown.
    private double Stakes() => judge.Scale * (monitor.Best.IsFeasible ? Math.Pow(Math.Clamp(monitor.Gap, 1e-6, 0.1) / 0.02, 0.7) : 1);

    private void Load(TeamPlan plan)
    {
        draft.Load(plan);
        timeline.Clear();
        timeline.PlaceRange(0, plan.Order.Length);
    }

    private void Pass(double temperature, double smoothing)
    {
        window.Open(SmallestWindow + random.Next(LargestWindow - SmallestWindow + 1));
        do
        {
            SearchWindow(temperature, smoothing);
        }
        while (!monitor.HasStopped && window.Slide());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SearchWindow(double temperature, double smoothing)
    {
        var current = window.Evaluate(default);
        monitor.Count();
        judge.Consider(draft.Plan, current);
        var energy = judge.Energy(current, smoothing);
        for (var tries = TriesPerTask * window.Count; tries > 0 && !monitor.HasStopped; tries--)
        {
            if (moves.Try(out var move))
            {
                var outcome = window.Evaluate(move);
                monitor.Count();
                var rise = judge.Energy(outcome, smoothing) - energy;
                if (rise <= 0 || (rise < 8 * temperature && random.Chance(Math.Exp(-rise / temperature))))
                {
                    energy += rise;
                    draft.Keep();
                    judge.Consider(draft.Plan, outcome);
                    continue;
                }
            }

            draft.Undo();
        }
    }
}
