using System.Numerics;
using System.Runtime.CompilerServices;
using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>
/// Chooses a task's team from whoever is free. At each moment at which somebody comes free it forms one, from the
/// holders of the task's skills and then the people with the most time, and it keeps the team that finishes soonest.
/// </summary>
internal sealed class TeamPicker(Problem problem, Slots slots, RandomSource random)
{
    public const double MostHaste = 2;

    private const float HasteWithoutWaiting = 1000;
    private const int IndexBits = 20;
    private const long IndexMask = (1 << IndexBits) - 1;

    private readonly float[] _sizes = [.. slots.Size.Select(size => (float)size)];
    private readonly long[] _slotAppeal = [.. slots.Size.Select(size => 1 + (long)(4096 * size / slots.Size.Max()))];
    private readonly float[] _shortest = [.. SimpleBounds.ShortestTaskDurations(problem).Select(duration => (float)duration)];
    private readonly int[] _cheapness = [.. problem.Salary.Select(salary => 1024 * problem.Salary.Count(other => other > salary) / problem.EmployeeCount)];
    private readonly long[] _tastes = new long[problem.EmployeeCount];
    private readonly Offer[] _offers = new Offer[problem.EmployeeCount];
    private Seat[] _team = new Seat[problem.EmployeeCount];
    private Seat[] _best = new Seat[problem.EmployeeCount];

    /// <param name="haste">How much an early start counts beside an early finish.</param>
    /// <param name="duration">Where tasks may not wait, the team is cut down until the task takes about this long, to leave room for others.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Seat> Pick(int task, float[] profile, float ready, float haste, double duration) => problem.Rules.AllowWaiting
        ? Fastest(task, profile, ready, haste)
        : Trim(problem.Staffing[task], Fastest(task, profile, ready, HasteWithoutWaiting), problem.Effort[task] / duration);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Seat> Fastest(int task, float[] profile, float ready, float haste)
    {
        var (staffing, effort) = (problem.Staffing[task], (float)problem.Effort[task]);
        DrawTastes(staffing.Candidates);
        var (bestValue, bestSize) = (float.PositiveInfinity, 0);
        for (var start = ready; start < Slots.Never && (start * (1 + haste)) + _shortest[task] < bestValue;)
        {
            var (offers, met, mostRate, next) = Survey(staffing, profile, start);
            var delay = start * (1 + haste);
            if (met == staffing.Needs && delay + (effort / mostRate) < bestValue
                && Form(staffing, _offers.AsSpan(0, offers), out var rate) is var size and > 0 && delay + (effort / rate) < bestValue)
            {
                (bestValue, bestSize, _best, _team) = (delay + (effort / rate), size, _team, _best);
            }

            start = next;
        }

        return bestSize > 0 ? _best.AsSpan(0, bestSize) : CoreTeam(staffing);
    }

    // In 1024ths: up to a quarter more appeal at random, which breaks ties anew, and in half the calls a bonus for being cheap.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawTastes(int[] candidates)
    {
        var (bits, thrift) = (0UL, (long)Math.Max(0, random.Next(1200) - 600));
        for (var i = 0; i < candidates.Length; i++)
        {
            bits = i % 8 == 0 ? random.NextUInt64() : bits >> 8;
            _tastes[i] = (_slotAppeal[candidates[i]] * (1024 + (long)(bits & 255) + ((thrift * _cheapness[candidates[i]]) >> 10))) << IndexBits;
        }
    }

    // Lists who is free at this time, with what they offer together, and finds the next time at which more is.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Offers, ulong Met, float Rate, float Next) Survey(TaskStaffing staffing, float[] profile, float time)
    {
        var (candidates, count, met, rate, next) = (staffing.Candidates, 0, 0UL, 0f, Slots.Never);
        for (var i = 0; i < candidates.Length; i++)
        {
            var person = candidates[i];
            var free = slots.FreeAt(profile, person, time, ref next);
            var isFree = (long)-free >> 63;
            _offers[count] = new Offer(free * _tastes[i], staffing.Meets[person], new Seat(person, free));
            count -= (int)isFree;
            met |= staffing.Meets[person] & (ulong)isFree;
            rate += free * _sizes[person];
        }

        return (count, met, rate, next);
    }

    // Gives the team's size, or 0 where the seats run out before the needs are met.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Form(TaskStaffing staffing, Span<Offer> offers, out float rate)
    {
        var (unmet, size) = (staffing.Needs, 0);
        for (rate = 0; size < staffing.Limit && !offers.IsEmpty; offers = offers[..^1])
        {
            // The offer's index rides in the low bits of its value, so the best is found without a branch.
            var (highest, anybody) = (0L, unmet == 0 ? 1 : 0);
            for (var i = 0; i < offers.Length; i++)
            {
                var lead = highest - ((offers[i].Appeal * (BitOperations.PopCount(offers[i].Meets & unmet) + anybody)) + i);
                highest -= lead & (lead >> 63);
            }

            ref var chosen = ref offers[(int)(highest & IndexMask)];
            _team[size++] = chosen.Seat;
            rate += chosen.Seat.Slots * _sizes[chosen.Seat.Person];
            unmet &= ~chosen.Meets;
            chosen = offers[^1];
        }

        return unmet == 0 ? size : 0;
    }

    // The members who meet needs come first in a team, and keep one slot each.
    private Span<Seat> Trim(TaskStaffing staffing, Span<Seat> team, double wantedRate)
    {
        var (needed, excess, unmet) = (0, -wantedRate, staffing.Needs);
        foreach (var seat in team)
        {
            needed += unmet != 0 || needed == 0 ? 1 : 0;
            unmet &= ~staffing.Meets[seat.Person];
            excess += seat.Slots * _sizes[seat.Person];
        }

        for (var i = team.Length - 1; i >= 0 && excess > 0; i--)
        {
            var (person, count) = team[i];
            var cut = (int)Math.Min(i < needed ? count - 1 : count, (excess / _sizes[person]) + 0.5);
            excess -= cut * _sizes[person];
            team[i] = cut < count ? new Seat(person, count - cut) : team[^1];
            team = cut < count ? team : team[..^1];
        }

        return team;
    }

    private Span<Seat> CoreTeam(TaskStaffing staffing)
    {
        for (var i = 0; i < staffing.Core.Length; i++)
        {
            _best[i] = new Seat(staffing.Core[i], slots.Count[staffing.Core[i]]);
        }

        return _best.AsSpan(0, staffing.Core.Length);
    }

    private readonly record struct Offer(long Appeal, ulong Meets, Seat Seat);
}
