namespace Spsp.Core.Search.Teams;

/// <summary>The direct search of the team encoding: passes of random moves in a sliding window, which accept a small loss at times, as annealing does.</summary>
internal sealed class DirectSearch(Draft draft, Timeline timeline, Window window, Moves moves, Judge judge, TrialMonitor monitor, RandomSource random)
{
    public static long[] Tried = new long[16], Valid = new long[16], Better = new long[16], Worse = new long[16];

    /// <summary>Times and scores a plan, as one evaluation.</summary>
    public void Measure(TeamPlan plan)
    {
        draft.Load(plan);
        timeline.Clear();
        timeline.PlaceRange(0, plan.Order.Length);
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

    /// <summary>Cools from a temperature that falls as the trial goes on.</summary>
    public void Improve(TeamPlan plan, int passes, double heat)
    {
        draft.Load(plan);
        timeline.Clear();
        timeline.PlaceRange(0, plan.Order.Length);
        var began = monitor.Progress;
        var smooth = 1 - (Tune.SmoothRand * random.NextDouble());
        for (var pass = 0; pass < passes && !monitor.HasStopped; pass++)
        {
            var progress = monitor.Progress;
            var top = heat * Tune.Hot * Math.Pow(Tune.Cold / Tune.Hot, progress);
            var done = Math.Min(1, Math.Max((pass + 1.0) / passes, (progress - began) / (1.0001 - began) * 1.05));
            var temperature = monitor.Best.Objective * (monitor.Best.IsFeasible ? Math.Pow(Math.Clamp(monitor.Gap, 0.001, 0.1) / 0.02, Tune.GapPow) : 1) / plan.Order.Length * top * Math.Pow(Math.Min(1, Tune.Quench / top), Math.Pow(done, Tune.QPow));
            Pass(Tune.WinMin + random.Next(Tune.WinSpread), temperature, smooth * (Tune.Smooth + ((Tune.SmoothEnd - Tune.Smooth) * progress)) * (1 - (Tune.SmoothQ * done)));
        }

        if (!monitor.HasStopped)
        {
            plan.CopyFrom(draft.Plan);
            Measure(plan);
        }
    }

    /// <summary>One pass over a draft that has been measured or passed over before.</summary>
    private void Pass(int windowSize, double temperature, double smoothing)
    {
        window.Open(windowSize);
        do
        {
            var current = window.Evaluate(default);
            var energy = judge.Energy(current, smoothing);
            monitor.Count();
            judge.Consider(draft.Plan, current);
            for (var tries = Tune.Tries * window.Count; tries > 0 && !monitor.HasStopped; tries--)
            {
                var ok = moves.Try(out var move);
                if (Tune.Stats) { Tried[moves.Kind]++; }
                if (!ok)
                {
                    draft.Undo();
                    continue;
                }

                var outcome = window.Evaluate(move);
                var rise = judge.Energy(outcome, smoothing) - energy;
                monitor.Count();
                if (Tune.Stats) { Valid[moves.Kind]++; }
                if (rise <= 0 || (rise < 8 * temperature && random.NextDouble() < Math.Exp(-rise / temperature)))
                {
                    if (Tune.Stats) { if (rise < -0.1 * temperature) { Better[moves.Kind]++; } else if (rise > 0.1 * temperature) { Worse[moves.Kind]++; } }
                    energy += rise;
                    draft.Keep();
                    judge.Consider(draft.Plan, outcome);
                }
                else
                {
                    draft.Undo();
                }
            }
        }
        while (!monitor.HasStopped && window.Slide());
    }
}
