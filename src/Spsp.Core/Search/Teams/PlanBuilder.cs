using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>Constructs a start: again and again, the ready task with the longest chain behind it takes whoever is free.</summary>
internal sealed class PlanBuilder(Problem problem, Draft draft, Timeline timeline, TeamPicker picker, RandomSource random)
{
    private readonly double[] _shortest = SimpleBounds.ShortestTaskDurations(problem);
    private readonly double[] _urgency = new double[problem.TaskCount];
    private readonly int[] _waitingFor = new int[problem.TaskCount];
    private readonly List<(int Task, float Ready)> _eligible = [];

    /// <summary>Leaves the plan in the draft.</summary>
    public void Build(bool isReversed)
    {
        draft.Plan.IsReversed = isReversed;
        var direction = timeline.Direction;
        Prepare(direction, isReversed);
        var (haste, patience, now) = ((float)(Tune.BuildHaste * random.NextDouble()), 1 + (Tune.Patience * random.NextDouble()), 0f);
        for (var position = 0; position < problem.TaskCount; position++)
        {
            var (task, ready) = TakeMostUrgent(now, patience);
            draft.Plan.Order[position] = task;
            if (problem.Effort[task] > 0)
            {
                draft.SetTeam(task, picker.Pick(task, timeline.Profile, ready, haste));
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

    private (int Task, float Ready) TakeMostUrgent(float now, double patience)
    {
        var (chosen, highest) = (0, double.NegativeInfinity);
        for (var i = 0; i < _eligible.Count; i++)
        {
            var value = _urgency[_eligible[i].Task] - (patience * float.MaxNative(0, _eligible[i].Ready - now));
            (chosen, highest) = value > highest ? (i, value) : (chosen, highest);
        }

        var taken = _eligible[chosen];
        _eligible.RemoveAt(chosen);
        return taken;
    }
}
