using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>Scores outcomes, and keeps the trial's best plan.</summary>
internal sealed class Judge(Problem problem, Goal goal, ExactTimes exactTimes, TrialMonitor monitor)
{
    // Single precision blurs times by about this share.
    private const double Blur = 2e-6;

    private const double GentlestSlope = 1;
    private const double SteepestSlope = 1000;

    private readonly bool _mayWait = problem.Rules.AllowWaiting;
    private readonly bool _hasLimits = double.IsFinite(goal.Deadline) || double.IsFinite(goal.Budget) || !problem.Rules.AllowWaiting;

    // Missing a limit by one percent weighs as much as this many percent of the objective.
    private double _slope = 4;

    public TeamPlan Best { get; } = new(problem);

    /// <summary>The size of the objective, for what must be in proportion to it.</summary>
    public double Scale => Math.Max(Best.Score.Objective, 1e-30);

    /// <summary>Better by more than the same plan can differ from itself when it is timed from the other end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsClearlyBetter(Score score, Score other) => new Score(score.Objective * (1 + (Blur / 10)), score.Penalty).Beats(other);

    /// <summary>Steepens the slope after a search that ended beyond a limit, and eases it after one that did not.</summary>
    public void Adapt(Score ending) => _slope = Math.Clamp(ending.IsFeasible ? _slope / 1.5 : _slope * 3, GentlestSlope, SteepestSlope);

    public void Transfer(StateArchive archive)
    {
        Best.Transfer(archive);
        archive.Transfer(ref _slope);
    }

    /// <summary>What the direct search descends: the objective, smoothed, and with a slope towards the limits in place of a cliff.</summary>
    /// <param name="smoothing">The share of the duration's weight that goes to the slots' mean length, which rewards slack that the duration does not show yet.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Energy(in Outcome outcome, double smoothing)
    {
        var energy = goal.Objective(outcome.Cost, outcome.Duration + (smoothing * (outcome.MeanLength - outcome.Duration)));
        if (!_hasLimits)
        {
            return energy;
        }

        var excess = goal.Excess(outcome.Cost, outcome.Duration * (1 - Blur)) + Waits(outcome.Waiting, outcome.Duration);
        return excess > 0 ? energy + (_slope * Scale * excess) : energy;
    }

    /// <summary>Scores a plan that has been counted, and keeps it if it is the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score Consider(TeamPlan plan, in Outcome outcome)
    {
        var score = _hasLimits ? ScoreOf(outcome.Cost, outcome.Duration * (1 - Blur), outcome.Waiting, Blur) : new Score(goal.Objective(outcome.Cost, outcome.Duration));
        return IsClearlyBetter(score, monitor.Best) ? Promote(plan, outcome, score) : score;
    }

    private Score Promote(TeamPlan plan, in Outcome outcome, Score score)
    {
        if (score.IsFeasible && (!_mayWait || outcome.Duration * (1 + Blur) > goal.Deadline))
        {
            var (duration, waiting) = exactTimes.Measure(plan);
            score = ScoreOf(outcome.Cost, duration, waiting, 1e-14);
        }

        if (monitor.Offer(score))
        {
            Best.CopyFrom(plan);
            Best.Score = score;
        }

        return score;
    }

    private Score ScoreOf(double cost, double duration, double waiting, double tolerance) =>
        goal.Score(cost, duration, Waits(waiting, duration) is var waits && waits > tolerance ? Goal.InfeasiblePenalty * waits : 0);

    private double Waits(double waiting, double duration) => _mayWait || waiting == 0 ? 0 : waiting / duration;
}
