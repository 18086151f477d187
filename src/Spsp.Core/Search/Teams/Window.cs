using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>What a draft comes to.</summary>
/// <param name="MeanLength">The mean over all slots of how long each is needed: what the duration could be if the slack were shared out.</param>
/// <param name="Waiting">The time that tasks wait for their people, in all.</param>
internal readonly record struct Outcome(double Cost, float Duration, float MeanLength, float Waiting);

/// <summary>
/// A run of consecutive positions that slides along the draft's order. The tasks before it are packed towards the start
/// and those after it towards the end, so a change inside is judged exactly by placing the window's tasks alone.
/// Each pass runs against the direction of the last, which is forward-backward improvement at no extra cost.
/// </summary>
internal sealed class Window(Problem problem, Slots slots, Draft draft, Timeline timeline, TeamPicker picker)
{
    private readonly float[] _head = new float[slots.Empty.Length];
    private readonly float[] _tailLengths = new float[problem.TaskCount];
    private readonly float[] _exits = new float[problem.TaskCount];
    private readonly int[] _positions = new int[problem.TaskCount];
    private float[] _tails = [];
    private int _size;
    private int _step;
    private int _index;
    private float _floor;

    public int From { get; private set; }

    public int To { get; private set; }

    public int Count => To - From;

    /// <summary>Starts a pass. The timeline must hold the times of the whole draft.</summary>
    public void Open(int size)
    {
        var order = draft.Plan.Order;
        _size = problem.Rules.AllowWaiting ? Math.Min(size, order.Length) : order.Length;
        _step = Math.Max(1, _size / 2);
        var last = (order.Length - _size + _step - 1) / _step;
        if (_tails.Length < (last + 1) * _head.Length)
        {
            _tails = new float[(last + 1) * _head.Length];
        }

        // A task that may not wait must start when it is ready, which only the forward direction can see.
        Direction.SortBy(order, problem.Rules.AllowWaiting ? timeline.Finishes : timeline.Starts);
        if (problem.Rules.AllowWaiting)
        {
            order.AsSpan().Reverse();
            draft.Plan.IsReversed = !draft.Plan.IsReversed;
        }

        BuildTails(last);
        slots.Empty.CopyTo(_head, 0);
        MoveTo(0);
    }

    /// <summary>Fixes the window's first tasks and moves on. False at the end of the pass, when the timeline holds the whole draft again.</summary>
    public bool Slide()
    {
        var isLast = To == problem.TaskCount;
        _head.CopyTo(timeline.Profile, 0);
        timeline.PlaceRange(From, isLast ? To : From + _step);
        if (!isLast)
        {
            timeline.Profile.CopyTo(_head, 0);
            MoveTo(_index + 1);
        }

        return !isLast;
    }

    /// <param name="move">Names the positions whose teams are to be chosen afresh as they are placed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Outcome Evaluate(in Move move)
    {
        var (order, direction, profile, exits) = (draft.Plan.Order, timeline.Direction, timeline.Profile, _exits);
        _head.AsSpan().CopyTo(profile);
        var (duration, waiting) = (_floor, 0f);
        for (var position = From; position < To; position++)
        {
            var task = order[position];
            var ready = timeline.ReadyTime(direction, task);
            if ((uint)(position - move.RepickFrom) < (uint)move.RepickCount && problem.Effort[task] > 0)
            {
                draft.SetTeam(task, picker.Pick(task, profile, ready, move.Haste, draft.Durations[task]));
                draft.Reprice(task);
            }

            duration = float.MaxNative(duration, timeline.Place(task, ready) + exits[task]);
            waiting += timeline.Starts[task] - ready;
        }

        var (longest, mean) = slots.Join(profile, _tails.AsSpan(_index * profile.Length, profile.Length));
        return new Outcome(draft.Cost, float.MaxNative(duration, longest), mean, waiting);
    }

    // The last pass's finishes are this pass's distances from the end. Its tasks keep those times while the profiles are built.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BuildTails(int last)
    {
        timeline.Finishes.CopyTo(_tailLengths, 0);
        timeline.Clear();
        var position = problem.TaskCount;
        for (var index = last; index >= 0; index--)
        {
            while (position > EndOf(index))
            {
                var task = draft.Plan.Order[--position];
                foreach (var seat in draft.Plan.Team(task))
                {
                    slots.Occupy(timeline.Profile, seat, timeline.Starts[task], timeline.Finishes[task]);
                }
            }

            slots.Mirror(timeline.Profile, _tails.AsSpan(index * _head.Length, _head.Length));
        }
    }

    private int EndOf(int index) => Math.Min(problem.TaskCount, _size + (index * _step));

    // A task's exit is the time that must follow it through successors beyond the window; the floor is the longest chain that avoids the window.
    private void MoveTo(int index)
    {
        (_index, From, To, _floor) = (index, index * _step, EndOf(index), 0);
        var (order, direction) = (draft.Plan.Order, timeline.Direction);
        for (var position = order.Length - 1; position >= 0; position--)
        {
            var task = order[position];
            _positions[task] = position;
            if (position >= To)
            {
                _floor = float.MaxNative(_floor, direction.Lead[task] + _tailLengths[task]);
                continue;
            }

            var exit = direction.Trail[task];
            foreach (var later in direction.After[task])
            {
                exit = _positions[later] >= To ? float.MaxNative(exit, _tailLengths[later]) : exit;
            }

            _exits[task] = exit;
            _floor = position < From ? float.MaxNative(_floor, timeline.Finishes[task] + exit) : _floor;
        }
    }
}
