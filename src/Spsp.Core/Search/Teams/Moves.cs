using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>What is left of a move for the decoder to do: choosing the teams at some positions from whoever is free then.</summary>
internal readonly record struct Move(int RepickFrom, int RepickCount, float Haste);

/// <summary>Draws the random changes that the direct search tries on the tasks in its window.</summary>
internal sealed class Moves(Problem problem, Slots slots, Draft draft, Timeline timeline, Window window, RandomSource random)
{
    private readonly OrderMoves _order = new(problem, draft, timeline, window, random);
    private readonly TeamMoves _teams = new(problem, slots, draft, random);
    private readonly TeamSharing _sharing = new(problem, slots, draft, timeline, random);

    public int Kind;

    /// <summary>Changes the draft. False where the change came to nothing or broke a rule, and must be undone.</summary>
    public bool Try(out Move move)
    {
        var order = draft.Plan.Order;
        var position = window.From + random.Next(window.Count);
        var task = order[position];
        Kind = draft.Plan.Team(task).IsEmpty ? 0 : Tune.Mix[random.Next(Tune.Mix.Length)];
        var isChanged = Kind switch
        {
            0 => _order.Shift(ref position),
            1 => _teams.Resize(task),
            2 => _teams.Replace(task),
            3 => _teams.Lend(task, Nearby(position)),
            4 => _teams.Trade(task, Nearby(position)),
            5 => _order.Swap(position),
            6 => _teams.SwapPeople(order.AsSpan(position, random.Chance(0.5) ? window.To - position : 1 + random.Next(window.To - position))),
            7 => true,
            8 => _order.Shift(ref position),
            9 => _teams.Replace(task) && _order.Shift(ref position),
            11 => position + 1 < window.To && _sharing.Share(task, order[++position]),
            12 => _order.Shift(ref position) && position + 1 < window.To && _sharing.Share(task, order[++position]),
            _ => _sharing.Share(task, Nearby(position)),
        };
        move = Kind is 7 or 8 ? Repick(position) : random.Chance(Tune.Follow) ? Repick(position + 1) : default;
        return isChanged && draft.Settle();
    }

    // Another task in the window, or the same where it holds only one.
    private int Nearby(int position)
    {
        var (from, to) = (Math.Max(window.From, position - Tune.Reach), Math.Min(window.To, position + Tune.Reach + 1));
        var other = from + random.Next(to - from - 1);
        return draft.Plan.Order[other >= position && other + 1 < to ? other + 1 : other];
    }

    private Move Repick(int position) => new(position, 1 + random.Next(Tune.Repicks), (float)(Tune.Haste * random.NextDouble()));
}
