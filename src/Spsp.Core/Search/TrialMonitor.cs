using System.Diagnostics;
using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search;

/// <summary>The one count of evaluations and the one set of stop rules that every algorithm runs under.</summary>
internal sealed class TrialMonitor(StopRules rules, CancellationToken cancellation = default)
{
    // Reading the clock costs as much as a tenth of a small evaluation.
    private const int EvaluationsPerClockReading = 32;

    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private double _earlierSeconds;
    private long _evaluations;
    private int _generation;
    private int _improvedAt;
    private Score _best = Score.Worst;

    public long Evaluations => _evaluations;

    public long EvaluationsLeft => rules.Evaluations - _evaluations;

    /// <summary>The generations that have been completed.</summary>
    public int Generation => _generation;

    public Score Best => _best;

    /// <summary>The share of the best objective that might still be saved.</summary>
    public double Gap => _best.Objective > 0 ? 1 - (rules.Target / _best.Objective) : 0;

    public ConvergenceCurve Curve { get; } = new();

    public StopReason? StopReason { get; private set; }

    public bool HasStopped => StopReason.HasValue;

    public double Seconds => _earlierSeconds + Stopwatch.GetElapsedTime(_startedAt).TotalSeconds;

    /// <summary>From 0 to 1, by the limit that is nearest. The clock plays a part only where there is a time limit.</summary>
    public double Progress => Math.Min(1, Math.Max(
        Math.Max((double)_evaluations / rules.Evaluations, (double)_generation / rules.Generations),
        double.IsFinite(rules.Seconds) ? Seconds / rules.Seconds : 0));

    /// <summary>Counts an evaluation, and tells whether its candidate is the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Record(Score score)
    {
        Count();
        return Offer(score);
    }

    /// <summary>Counts an evaluation whose candidate is of no use as a result.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count()
    {
        if (++_evaluations >= rules.Evaluations)
        {
            StopReason ??= Results.StopReason.Evaluations;
        }
        else if (_evaluations % EvaluationsPerClockReading == 0)
        {
            LookAtClock();
        }
    }

    /// <summary>Tells whether a candidate that has been counted is the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Offer(Score score)
    {
        if (!score.Beats(_best))
        {
            return false;
        }

        Improve(score);
        return true;
    }

    public void EndGeneration()
    {
        if (HasStopped)
        {
            return;
        }

        if (++_generation >= rules.Generations)
        {
            StopReason = Results.StopReason.Generations;
        }
        else if (_generation - _improvedAt >= rules.Stall)
        {
            StopReason = Results.StopReason.Stall;
        }

        LookAtClock();
    }

    public void LookAtClock()
    {
        if (cancellation.IsCancellationRequested)
        {
            StopReason ??= Results.StopReason.Cancelled;
        }
        else if (double.IsFinite(rules.Seconds) && Seconds >= rules.Seconds)
        {
            StopReason ??= Results.StopReason.Time;
        }
    }

    public void Transfer(StateArchive archive)
    {
        var seconds = Seconds;
        archive.Transfer(ref seconds);
        _earlierSeconds = archive.IsRestoring ? seconds : _earlierSeconds;
        archive.Transfer(ref _evaluations);
        archive.Transfer(ref _generation);
        archive.Transfer(ref _improvedAt);
        archive.Transfer(ref _best);
        Curve.Transfer(archive);
    }

    private void Improve(Score score)
    {
        _best = score;
        _improvedAt = _generation + 1;
        Curve.Add(_evaluations, _generation, score);
        if (score.IsFeasible && score.Objective <= rules.Target)
        {
            StopReason ??= Results.StopReason.Bound;
        }
    }
}
