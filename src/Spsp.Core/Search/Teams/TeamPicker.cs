using System.Numerics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>Chooses a task's team from whoever is free: at each moment at which somebody comes free, the holders of its skills, then the people with the most time.</summary>
internal sealed class TeamPicker(Problem problem, Slots slots, RandomSource random)
{
    private readonly float[] _tastes = new float[problem.EmployeeCount];
    private readonly float[] _appeal = new float[problem.EmployeeCount];
    private readonly int[] _free = new int[problem.EmployeeCount];
    private readonly float[] _sizes = [.. slots.Size.Select(size => (float)size)];
    private readonly float[] _shortest = [.. Bounds.SimpleBounds.ShortestTaskDurations(problem).Select(duration => (float)duration)];
    private Seat[] _team = new Seat[problem.EmployeeCount];
    private Seat[] _best = new Seat[problem.EmployeeCount];

    /// <param name="haste">How much an early start counts beside an early finish.</param>
    public ReadOnlySpan<Seat> Pick(int task, float[] profile, float ready, float haste)
    {
        var staffing = problem.Staffing[task];
        for (var i = 0; i < staffing.Candidates.Length; i++)
        {
            _tastes[i] = 1 + (float)(Tune.Taste * random.NextDouble());
        }

        var (bestValue, bestSize) = (float.PositiveInfinity, 0);
        for (var start = ready; start < Slots.Never && (start * (1 + haste)) + _shortest[task] < bestValue;)
        {
            var next = Survey(staffing, profile, start);
            var size = Form(staffing, out var rate);
            if (size > 0 && (start * (1 + haste)) + ((float)problem.Effort[task] / rate) is var value && value < bestValue)
            {
                (bestValue, bestSize, _best, _team) = (value, size, _team, _best);
            }

            start = next;
        }

        return bestSize > 0 ? _best.AsSpan(0, bestSize) : CoreTeam(staffing);
    }

    // Notes who is free at this time, and gives the next time at which more is.
    private float Survey(TaskStaffing staffing, float[] profile, float time)
    {
        var (candidates, next) = (staffing.Candidates, Slots.Never);
        for (var i = 0; i < candidates.Length; i++)
        {
            var person = candidates[i];
            var free = _free[i] = slots.FreeAt(profile, person, time);
            _appeal[i] = free * _sizes[person] * _tastes[i];
            next = free < slots.Count[person] ? float.MinNative(next, profile[(person * slots.Stride) + free]) : next;
        }

        return next;
    }

    // Gives the team's size, or 0 where those who are free cannot meet the task's needs.
    private int Form(TaskStaffing staffing, out float rate)
    {
        var (candidates, meets, appeal) = (staffing.Candidates, staffing.Meets, _appeal);
        var (unmet, size) = (staffing.Needs, 0);
        rate = 0;
        while (size < staffing.Limit)
        {
            var (chosen, highest) = (-1, 0f);
            for (var i = 0; i < candidates.Length; i++)
            {
                var value = unmet == 0 ? appeal[i] : appeal[i] * BitOperations.PopCount(meets[candidates[i]] & unmet);
                if (value > highest)
                {
                    (chosen, highest) = (i, value);
                }
            }

            if (chosen < 0)
            {
                break;
            }

            var person = candidates[chosen];
            _team[size++] = new Seat(person, _free[chosen]);
            rate += _free[chosen] * _sizes[person];
            unmet &= ~meets[person];
            appeal[chosen] = 0;
        }

        return unmet == 0 ? size : 0;
    }

    private ReadOnlySpan<Seat> CoreTeam(TaskStaffing staffing)
    {
        for (var i = 0; i < staffing.Core.Length; i++)
        {
            _best[i] = new Seat(staffing.Core[i], slots.Count[staffing.Core[i]]);
        }

        return _best.AsSpan(0, staffing.Core.Length);
    }
}
