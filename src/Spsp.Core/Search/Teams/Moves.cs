using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>What is left of a move for the decoder to do: choosing the teams at some positions from whoever is free then.</summary>
internal readonly record struct Move(int RepickFrom, int RepickCount, float Haste);

/// <summary>Draws the random changes that the direct search tries on the tasks in its window.</summary>
internal sealed class Moves(Problem problem, Slots slots, Draft draft, Timeline timeline, Window window, RandomSource random)
{
    private const int MostRepicks = 3;

    // A change of team often pays only once the next tasks have adapted to it.
    private const double ChanceOfRepickingNext = 0.4;

    private static readonly Kind[] Mix =
    [
        Kind.Resize, Kind.Replace, Kind.Replace, Kind.SwapTasks, Kind.SwapPeople, Kind.SwapPeople, Kind.Share, Kind.Share, Kind.ShiftAndShare, Kind.ShiftAndShare,
        Kind.Repick, Kind.Repick, Kind.Repick, Kind.ShiftAndRepick, Kind.ShiftAndRepick, Kind.ShiftAndRepick,
    ];

    private readonly OrderMoves _order = new(problem, draft, timeline, window, random);
    private readonly TeamMoves _teams = new(problem, slots, draft, random);
    private readonly TeamSharing _sharing = new(problem, slots, draft, timeline, random);

    private enum Kind
    {
        Shift,
        Resize,
        Replace,
        SwapTasks,
        SwapPeople,
        Share,
        ShiftAndShare,
        Repick,
        ShiftAndRepick,
    }

    /// <summary>Changes the draft. False where the change came to nothing or broke a rule, and must be undone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(out Move move)
    {
        var order = draft.Plan.Order;
        var position = window.From + random.Next(window.Count);
        var task = order[position];
        var kind = problem.Effort[task] > 0 ? Mix[random.Next(Mix.Length)] : Kind.Shift;
        var isChanged = kind switch
        {
            Kind.Shift or Kind.ShiftAndRepick => _order.Shift(ref position),
            Kind.Resize => _teams.Resize(task),
            Kind.Replace => _teams.Replace(task),
            Kind.SwapTasks => _order.Swap(position),
            Kind.SwapPeople => _teams.SwapPeople(order.AsSpan(position, random.Chance(0.5) ? window.To - position : 1 + random.Next(window.To - position))),
            Kind.Share => ShareWithNext(ref position),
            Kind.ShiftAndShare => _order.Shift(ref position) && ShareWithNext(ref position),
            _ => true,
        };
        move = kind is Kind.Repick or Kind.ShiftAndRepick ? Repick(position) : random.Chance(ChanceOfRepickingNext) ? Repick(position + 1) : default;
        return isChanged && draft.Settle();
    }

    private bool ShareWithNext(ref int position) => ++position < window.To && _sharing.Share(draft.Plan.Order[position - 1], draft.Plan.Order[position]);

    private Move Repick(int position) => new(position, 1 + random.Next(MostRepicks), (float)(TeamPicker.MostHaste * random.NextDouble()));
}
