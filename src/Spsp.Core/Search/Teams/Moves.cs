using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>What is left of a move for the decoder to do: choosing the teams at some positions from whoever is free then.</summary>
internal readonly record struct Move(int RepickFrom, int RepickCount, float Haste);

/// <summary>The random changes that the direct search tries on the tasks in its window.</summary>
internal sealed class Moves(Problem problem, Slots slots, Draft draft, Timeline timeline, Window window, RandomSource random)
{
    private readonly bool[] _isCandidate = [.. problem.Staffing.SelectMany(staffing => CandidateFlags(problem, staffing))];
    private readonly int _employees = problem.EmployeeCount;
    private readonly TeamPlan _plan = draft.Plan;

    public int Kind;

    /// <summary>Changes the draft. False where the change came to nothing or broke a rule, and must be undone.</summary>
    public bool Try(out Move move)
    {
        move = default;
        var position = window.From + random.Next(window.Count);
        var task = _plan.Order[position];
        Kind = Tune.Mix[random.Next(Tune.Mix.Length)];
        if (Kind == 0 || _plan.Team(task).IsEmpty)
        {
            return Shift(ref position);
        }

        var isChanged = Kind switch
        {
            1 => Resize(task),
            2 => Replace(task),
            3 => Lend(task, Neighbour(position)),
            4 => Trade(task, Neighbour(position)),
            5 => SwapTeams(position),
            6 => SwapPeople(position),
            7 => Repick(position, out move),
            8 => Shift(ref position) && Repick(position, out move),
            9 => Replace(task) && Shift(ref position),
            10 => Resize(task) && Resize(Neighbour(position)),
            11 => position + 1 < window.To && Share(task, _plan.Order[++position]),
            12 => Shift(ref position) && position + 1 < window.To && Share(task, _plan.Order[++position]),
            _ => Share(task, Neighbour(position)),
        };
        if (move.RepickCount == 0 && random.Chance(Tune.Follow))
        {
            Repick(position + 1, out move);
        }

        return isChanged && draft.Settle();
    }

    private static bool[] CandidateFlags(Problem problem, TaskStaffing staffing)
    {
        var flags = new bool[problem.EmployeeCount];
        Array.ForEach(staffing.Candidates, person => flags[person] = true);
        return flags;
    }

    private bool MayJoin(int task, int person) => _isCandidate[(task * _employees) + person];

    private Seat AnySeat(int task) => _plan.Team(task)[random.Next(_plan.Team(task).Length)];

    private int AnyCandidate(int task) => problem.Staffing[task].Candidates[random.Next(problem.Staffing[task].Candidates.Length)];

    private int Neighbour(int position) => _plan.Order[OtherPosition(position)];

    private int OtherPosition(int position)
    {
        var (from, to) = (Math.Max(window.From, position - Tune.Reach), Math.Min(window.To, position + Tune.Reach + 1));
        var other = from + random.Next(to - from - 1);
        return other >= position && other + 1 < to ? other + 1 : other;
    }

    // Moves a task to another place between its predecessors and its successors.
    private bool Shift(ref int position)
    {
        var (order, direction, task) = (_plan.Order, timeline.Direction, _plan.Order[position]);
        var (first, last) = (position, position);
        while (first > window.From && !Holds(direction.Before[task], order[first - 1]))
        {
            first--;
        }

        while (last + 1 < window.To && !Holds(direction.After[task], order[last + 1]))
        {
            last++;
        }

        if (first == last)
        {
            return false;
        }

        var target = first + random.Next(last - first);
        target += target >= position ? 1 : 0;
        draft.Reorder(Math.Min(position, target), Math.Max(position, target) + 1);
        for (var step = Math.Sign(target - position); position != target; position += step)
        {
            order[position] = order[position + step];
        }

        order[target] = task;
        return true;
    }

    private static bool Holds(int[] tasks, int task)
    {
        foreach (var other in tasks)
        {
            if (other == task)
            {
                return true;
            }
        }

        return false;
    }

    // Gives a member another share of time, or none.
    private bool Resize(int task)
    {
        if (_plan.Team(task).IsEmpty)
        {
            return false;
        }

        var seat = AnySeat(task);
        var count = random.Next(slots.Count[seat.Person]);
        draft.SetSlots(task, seat.Person, count >= seat.Slots ? count + 1 : count);
        return true;
    }

    // Brings somebody in: into a free seat, or in another's place.
    private bool Replace(int task)
    {
        var (person, leaving) = (AnyCandidate(task), AnySeat(task));
        if (_plan.SlotsOf(task, person) > 0)
        {
            return false;
        }

        var hasRoom = _plan.Team(task).Length < problem.Staffing[task].Limit;
        if (!hasRoom || random.Next(2) == 0)
        {
            draft.SetSlots(task, leaving.Person, 0);
        }

        draft.SetSlots(task, person, random.Next(3) switch { 0 => leaving.Slots, 1 => slots.Count[person], _ => 1 + random.Next(slots.Count[person]) });
        return true;
    }

    // Hands some or all of a member's time to another task.
    private bool Lend(int task, int other)
    {
        var seat = AnySeat(task);
        if (other == task || !MayJoin(other, seat.Person))
        {
            return false;
        }

        var (count, held) = (random.Next(2) == 0 ? seat.Slots : 1 + random.Next(seat.Slots), _plan.SlotsOf(other, seat.Person));
        if (held == 0 && _plan.Team(other).Length == problem.Staffing[other].Limit)
        {
            draft.SetSlots(other, AnySeat(other).Person, 0);
        }

        draft.SetSlots(task, seat.Person, seat.Slots - count);
        draft.SetSlots(other, seat.Person, held + count);
        return true;
    }

    private readonly int[] _pool = new int[problem.EmployeeCount];

    // Two tasks divide their people so that they can run side by side and take about as long.
    private bool Share(int task, int other)
    {
        if (other == task || _plan.Team(other).IsEmpty || Holds(timeline.Direction.After[task], other) || Holds(timeline.Direction.Before[task], other))
        {
            return false;
        }

        var size = 0;
        var isWhole = random.Next(2) == 0;
        foreach (var seat in _plan.Team(task)) { Pool(seat.Person, seat.Slots); }
        foreach (var seat in _plan.Team(other)) { Pool(seat.Person, seat.Slots); }
        if (random.Next(2) == 0 && AnyCandidate(random.Next(2) == 0 ? task : other) is var extra) { Pool(extra, slots.Count[extra]); }
        var pool = _spare.AsSpan(0, size);
        draft.SetTeam(task, []);
        draft.SetTeam(other, []);
        var wanted = 0.0;
        foreach (ref var seat in pool)
        {
            seat = seat with { Slots = Math.Min(isWhole ? 1000 : _pool[seat.Person], slots.Count[seat.Person]) };
            _pool[seat.Person] = 0;
            wanted += seat.Slots * slots.Size[seat.Person];
        }

        wanted *= problem.Effort[task] / (problem.Effort[task] + problem.Effort[other]) * (1 + (Tune.ShareNoise * (random.NextDouble() - 0.5)));
        for (var i = 0; i < pool.Length; i++)
        {
            var j = i + random.Next(pool.Length - i);
            (pool[i], pool[j]) = (pool[j], pool[i]);
        }

        // First one slot for each need.
        var (unmet, otherUnmet) = (problem.Staffing[task].Needs, problem.Staffing[other].Needs);
        for (var i = 0; i < pool.Length; i++)
        {
            ref var seat = ref pool[i];
            if ((problem.Staffing[task].Meets[seat.Person] & unmet) != 0 && seat.Slots > 0)
            {
                unmet &= ~problem.Staffing[task].Meets[seat.Person];
                if (!Give(task, ref seat, 1)) { return false; }
                wanted -= slots.Size[seat.Person];
            }

            seat = ref pool[pool.Length - 1 - i];
            if ((problem.Staffing[other].Meets[seat.Person] & otherUnmet) != 0 && seat.Slots > 0)
            {
                otherUnmet &= ~problem.Staffing[other].Meets[seat.Person];
                if (!Give(other, ref seat, 1)) { return false; }
            }
        }

        foreach (ref var seat in pool)
        {
            if (!MayJoin(other, seat.Person) && seat.Slots is var count and > 0 && Give(task, ref seat, count))
            {
                wanted -= count * slots.Size[seat.Person];
            }
        }

        foreach (ref var seat in pool)
        {
            if (Math.Min(seat.Slots, (int)((wanted / slots.Size[seat.Person]) + 0.5)) is var count and > 0 && Give(task, ref seat, count))
            {
                wanted -= count * slots.Size[seat.Person];
            }
        }

        for (var i = pool.Length - 1; i >= 0; i--)
        {
            _ = pool[i].Slots == 0 || Give(other, ref pool[i], pool[i].Slots) || Give(task, ref pool[i], pool[i].Slots);
        }

        return true;

        void Pool(int person, int count)
        {
            if (_pool[person] == 0)
            {
                _spare[size++] = new Seat(person, 0);
            }

            _pool[person] += count;
        }
    }

    private bool Give(int task, ref Seat seat, int count)
    {
        var held = _plan.SlotsOf(task, seat.Person);
        if (!MayJoin(task, seat.Person) || (held == 0 && _plan.Team(task).Length == problem.Staffing[task].Limit))
        {
            return false;
        }

        _plan.SetSlots(task, seat.Person, held + count);
        seat = seat with { Slots = seat.Slots - count };
        return true;
    }

    // Two tasks exchange a member each.
    private bool Trade(int task, int other)
    {
        if (other == task || _plan.Team(other).IsEmpty)
        {
            return false;
        }

        var (mine, theirs) = (AnySeat(task), AnySeat(other));
        if (mine.Person == theirs.Person || !MayJoin(other, mine.Person) || !MayJoin(task, theirs.Person))
        {
            return false;
        }

        draft.SetSlots(task, mine.Person, 0);
        draft.SetSlots(other, theirs.Person, 0);
        draft.SetSlots(task, theirs.Person, _plan.SlotsOf(task, theirs.Person) + theirs.Slots);
        draft.SetSlots(other, mine.Person, _plan.SlotsOf(other, mine.Person) + mine.Slots);
        return true;
    }

    // Two tasks exchange their teams and, where their links allow, their places.
    private bool SwapTeams(int position)
    {
        var otherPosition = window.From + random.Next(window.Count);
        var (task, other) = (_plan.Order[position], _plan.Order[otherPosition]);
        if (task == other || !CanTakeOver(task, other) || !CanTakeOver(other, task))
        {
            return false;
        }

        Span<Seat> team = _spare.AsSpan(0, _plan.Team(task).Length);
        _plan.Team(task).CopyTo(team);
        draft.SetTeam(task, _plan.Team(other));
        draft.SetTeam(other, team);
        var (first, last) = (Math.Min(position, otherPosition), Math.Max(position, otherPosition));
        var (order, direction) = (_plan.Order, timeline.Direction);
        for (var between = first; between < last; between++)
        {
            if (Holds(direction.After[order[first]], order[between + 1]) || Holds(direction.Before[order[last]], order[between]))
            {
                return true;
            }
        }

        var part = draft.Reorder(first, last + 1);
        (part[0], part[^1]) = (part[^1], part[0]);
        return true;
    }

    private readonly Seat[] _spare = new Seat[problem.EmployeeCount];

    private bool CanTakeOver(int task, int other)
    {
        foreach (var seat in _plan.Team(other))
        {
            if (!MayJoin(task, seat.Person))
            {
                return false;
            }
        }

        return !_plan.Team(other).IsEmpty;
    }

    // Two people exchange their work over a run of tasks.
    private bool SwapPeople(int position)
    {
        var task = _plan.Order[position];
        var (one, other) = (AnySeat(task).Person, AnyCandidate(task));
        if (one == other)
        {
            return false;
        }

        var end = random.Next(2) == 0 ? window.To : position + 1 + random.Next(window.To - position);
        for (; position < end; position++)
        {
            task = _plan.Order[position];
            var (ones, others) = (_plan.SlotsOf(task, one), _plan.SlotsOf(task, other));
            if (ones != others)
            {
                if (!MayJoin(task, one) || !MayJoin(task, other))
                {
                    break;
                }

                draft.SetSlots(task, one, others);
                draft.SetSlots(task, other, ones);
            }
        }

        return true;
    }

    private bool Repick(int position, out Move move)
    {
        move = new Move(position, 1 + random.Next(Tune.Repicks), (float)(Tune.Haste * random.NextDouble()));
        return true;
    }
}
