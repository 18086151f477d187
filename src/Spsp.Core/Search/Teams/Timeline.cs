using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>The decoder: places the draft's tasks one after another, each as early as its predecessors and its team allow.</summary>
internal sealed class Timeline(Problem problem, Slots slots, Draft draft)
{
    private readonly Direction _forward = Direction.Of(problem, isReversed: false);
    private readonly Direction _backward = Direction.Of(problem, isReversed: true);

    /// <summary>When each slot becomes free, after the tasks placed so far.</summary>
    public float[] Profile { get; } = new float[slots.Empty.Length];

    public float[] Starts { get; } = new float[problem.TaskCount];

    public float[] Finishes { get; } = new float[problem.TaskCount];

    public Direction Direction => draft.Plan.IsReversed ? _backward : _forward;

    public void Clear() => slots.Empty.CopyTo(Profile, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float ReadyTime(Direction direction, int task)
    {
        var ready = direction.Lead[task];
        foreach (var earlier in direction.Before[task])
        {
            ready = float.MaxNative(ready, Finishes[earlier]);
        }

        return ready;
    }

    /// <summary>Gives the task's finish.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Place(int task, float ready)
    {
        var team = draft.Plan.Team(task);
        var (profile, start) = (Profile, ready);
        foreach (var seat in team)
        {
            start = float.MaxNative(start, slots.FreeFrom(profile, seat));
        }

        var finish = start + draft.Durations[task];
        foreach (var seat in team)
        {
            slots.Occupy(profile, seat, start, finish);
        }

        Starts[task] = start;
        return Finishes[task] = finish;
    }

    /// <summary>Places these positions of the order on top of the profile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PlaceRange(int from, int to)
    {
        var direction = Direction;
        foreach (var task in draft.Plan.Order.AsSpan(from, to - from))
        {
            Place(task, ReadyTime(direction, task));
        }
    }
}
