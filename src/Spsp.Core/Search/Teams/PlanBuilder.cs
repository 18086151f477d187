using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;
using Spsp.Core.Search.Shares;

namespace Spsp.Core.Search.Teams;

/// <summary>Constructs a start: again and again, the ready task with the longest chain behind it takes whoever is free.</summary>
internal sealed class PlanBuilder(Problem problem, Draft draft, Timeline timeline, TeamPicker picker, RandomSource random)
{
    // The most months of urgency that a task loses for each month until it is ready.
    private const double MostImpatience = 10;

    private readonly double[] _shortest = SimpleBounds.ShortestTaskDurations(problem);
    private readonly double[] _urgency = new double[problem.TaskCount];
    private readonly int[] _waitingFor = new int[problem.TaskCount];
    private readonly List<(int Task, float Ready)> _eligible = [];

    public void Build(TeamPlan plan, bool isReversed)
    {
        draft.Plan.IsReversed = isReversed;
        var direction = timeline.Direction;
        Prepare(direction, isReversed);
        var (haste, impatience, now) = ((float)(TeamPicker.MostHaste * random.NextDouble()), 1 + (MostImpatience * random.NextDouble()), 0f);

        // Tasks that may not wait go in order of readiness, each with its share of part of the staff. Some starts use next to none, to be safe.
        var shares = problem.Rules.AllowWaiting ? null : new ChainShares(problem, random);
        var staff = shares is null ? 0 : problem.Capacity.Sum() * Math.Max(1e-9, (1.2 * random.NextDouble()) - 0.3);
        for (var position = 0; position < problem.TaskCount; position++)
        {
            var (task, ready) = shares is null ? TakeMostUrgent(now, impatience) : TakeMostUrgent(0, 1e9);
            draft.Plan.Order[position] = task;
            if (problem.Effort[task] > 0)
            {
                draft.SetTeam(task, picker.Pick(task, timeline.Profile, ready, haste, shares is null ? 0 : problem.Effort[task] / (shares.ShareOf(task) * staff)));
                draft.Reprice(task);
            }

            timeline.Place(task, ready);
            now = timeline.Starts[task];
            foreach (var later in direction.After[task])
            {
                if (--_waitingFor[later] == 0)
                {
                    _eligible.Add((later, timeline.ReadyTime(direction, later)));
                }
            }
        }

        draft.Keep();
        plan.CopyFrom(draft.Plan);
    }

    private void Prepare(Direction direction, bool isReversed)
    {
        timeline.Clear();
        for (var i = 0; i < problem.TaskCount; i++)
        {
            var task = isReversed ? i : problem.TaskCount - 1 - i;
            double behind = direction.Trail[task];
            foreach (var later in direction.After[task])
            {
                behind = Math.Max(behind, _urgency[later]);
            }

            _urgency[task] = behind + (_shortest[task] * (0.75 + (0.5 * random.NextDouble())));
            _waitingFor[task] = direction.Before[task].Length;
            if (_waitingFor[task] == 0)
            {
                _eligible.Add((task, direction.Lead[task]));
            }
        }
    }

    private (int Task, float Ready) TakeMostUrgent(float now, double impatience)
    {
        var (chosen, highest) = (0, double.NegativeInfinity);
        for (var i = 0; i < _eligible.Count; i++)
        {
            var value = _urgency[_eligible[i].Task] - (impatience * float.MaxNative(0, _eligible[i].Ready - now));
            (chosen, highest) = value > highest ? (i, value) : (chosen, highest);
        }

        var taken = _eligible[chosen];
        _eligible.RemoveAt(chosen);
        return taken;
    }
}
