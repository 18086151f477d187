using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Spsp.Core.Evaluation;

/// <summary>The fast evaluator: measures a dedication matrix whose tasks start as soon as they are ready. One per thread; it allocates nothing.</summary>
internal sealed class MatrixEvaluator
{
    // Running sums of dedications drift by rounding, which is no overwork.
    private const double LoadTolerance = 1e-13;

    private readonly Problem _problem;
    private readonly int _rowVectors;
    private readonly Lanes _salaries;
    private readonly Lanes _capacities;
    private readonly NeedTable _needs;
    private readonly ulong[] _teams;
    private readonly double[] _durations;

    // Loads change only at events. Event j is the finish of task j; the distinct earliest starts, 0 among them, follow.
    private readonly double[] _eventTimes;
    private readonly int[] _releaseEvents;
    private readonly int[] _startEvents;
    private readonly (int From, int To)[] _links;
    private readonly EventOrder _order;
    private readonly Lanes _loadChanges;

    public MatrixEvaluator(Problem problem)
    {
        (_problem, _rowVectors, _needs) = (problem, problem.RowVectors(), new NeedTable(problem));
        _salaries = problem.NewRow(problem.Salary);
        _capacities = problem.NewRow([.. problem.Capacity.Select(capacity => capacity * (1 + LoadTolerance))]);
        _teams = new ulong[problem.TaskCount * _needs.Words];
        _durations = new double[problem.TaskCount];
        double[] releases = [.. problem.Release.Select(Math.Abs).Distinct().Order()];
        _eventTimes = [.. _durations, .. releases];
        _releaseEvents = [.. problem.Release.Select(release => problem.TaskCount + Array.BinarySearch(releases, Math.Abs(release)))];
        _startEvents = new int[problem.TaskCount];
        _links = [.. problem.Predecessors.SelectMany((predecessors, task) => predecessors.Select(predecessor => (predecessor, task)))];
        _order = new EventOrder(_eventTimes.Length);
        _loadChanges = new Lanes(_eventTimes.Length);
    }

    /// <summary>Of the matrix last measured.</summary>
    public ReadOnlySpan<double> Durations => _durations;

    /// <summary>Of the matrix last measured.</summary>
    public ReadOnlySpan<double> Finishes => _eventTimes.AsSpan(0, _durations.Length);

    public Measures Measure(Lanes matrix)
    {
        var staffing = MeasureStaffing(matrix);
        return staffing with { Duration = TimeTasks(), Overwork = Overwork(matrix) };
    }

    /// <summary>The measures that do not depend on when tasks run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Measures MeasureStaffing(Lanes matrix)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(matrix.VectorCount, _durations.Length * _rowVectors);
        var (efforts, durations, teams, rowVectors, words) = (_problem.Effort, _durations, _teams, _rowVectors, _needs.Words);
        ref var cell = ref matrix.Vectors[0];
        ref var salaries = ref _salaries.Vectors[0];
        var cost = Vector512<double>.Zero;
        var unstaffed = 0;
        for (var task = 0; task < durations.Length; task++)
        {
            var rate = Vector512<double>.Zero;
            var pay = Vector512<double>.Zero;
            var members = 0UL;
            for (var column = 0; column < rowVectors; column++, cell = ref Unsafe.Add(ref cell, 1))
            {
                rate += cell;
                pay += cell * Unsafe.Add(ref salaries, column);
                members |= Vector512.GreaterThan(cell, Vector512<double>.Zero).ExtractMostSignificantBits() << (column * Lanes.Width);
                if ((column & 7) == 7)
                {
                    teams[(task * words) + (column >> 3)] = members;
                    members = 0;
                }
            }

            if ((rowVectors & 7) != 0)
            {
                teams[(task * words) + words - 1] = members;
            }

            var total = Lanes.Sum(rate);
            var duration = 0.0;
            if (total > 0)
            {
                duration = efforts[task] / total;
            }
            else if (efforts[task] > 0)
            {
                unstaffed++;
            }

            durations[task] = duration;
            cost += pay * duration;
        }

        return new Measures(Lanes.Sum(cost), 0, 0, unstaffed, _needs.CountUnmet(teams));
    }

    /// <summary>For the matrix last measured: each person's highest load while each task runs, as a share of their capacity.</summary>
    public void PeakLoads(Lanes matrix, Lanes peaks)
    {
        var (events, times) = (_order.Events, _order.Times);
        var loads = _loadChanges.Vectors;
        for (var column = 0; column < _rowVectors; column++)
        {
            CollectLoadChanges(matrix, column);
            for (var i = 1; i < events.Length; i++)
            {
                loads[events[i]] += loads[events[i - 1]];
            }

            var capacity = Vector512.Max(_capacities.Vectors[column] / (1 + LoadTolerance), Vector512.Create(double.Epsilon));
            for (var task = 0; task < _durations.Length; task++)
            {
                var peak = Vector512<double>.Zero;
                for (var i = Array.BinarySearch(times, _eventTimes[_startEvents[task]]); times[i] < _eventTimes[task]; i++)
                {
                    peak = times[i] < times[i + 1] ? Vector512.MaxNative(peak, loads[events[i]]) : peak;
                }

                peaks.Vectors[(task * _rowVectors) + column] = peak / capacity;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TimeTasks()
    {
        // Times are not negative, so their bits compare as they do, and whole numbers can be chosen between without a branch.
        var (times, durations, links, releaseEvents, startEvents) = (_eventTimes, _durations, _links, _releaseEvents, _startEvents);
        var timeBits = MemoryMarshal.Cast<double, long>(times.AsSpan());
        var link = 0;
        for (var task = 0; task < durations.Length; task++)
        {
            var startEvent = releaseEvents[task];
            for (; link < links.Length && links[link].To == task; link++)
            {
                var predecessor = links[link].From;
                var isLater = (int)((timeBits[startEvent] - timeBits[predecessor]) >> 63);
                startEvent ^= (startEvent ^ predecessor) & isLater;
            }

            startEvents[task] = startEvent;
            times[task] = times[startEvent] + durations[task];
        }

        _order.Sort(times);
        return _order.Times[^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Overwork(Lanes matrix)
    {
        var (events, times) = (_order.Events, _order.Times);
        ref var changes = ref _loadChanges.Vectors[0];
        var overwork = Vector512<double>.Zero;
        for (var column = 0; column < _rowVectors; column++)
        {
            CollectLoadChanges(matrix, column);
            var excess = -_capacities.Vectors[column];
            for (var i = 1; i < times.Length; i++)
            {
                excess += Unsafe.Add(ref changes, events[i - 1]);
                overwork += Vector512.MaxNative(excess, Vector512<double>.Zero) * (times[i] - times[i - 1]);
            }
        }

        return Lanes.Sum(overwork);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CollectLoadChanges(Lanes matrix, int column)
    {
        var (startEvents, rowVectors) = (_startEvents, _rowVectors);
        var changes = _loadChanges.Vectors;
        for (var release = startEvents.Length; release < changes.Length; release++)
        {
            changes[release] = Vector512<double>.Zero;
        }

        ref var first = ref changes[0];
        ref var cells = ref matrix.Vectors[column];
        for (var task = 0; task < startEvents.Length; task++)
        {
            var dedications = Unsafe.Add(ref cells, task * rowVectors);
            Unsafe.Add(ref first, task) = -dedications;
            Unsafe.Add(ref first, startEvents[task]) += dedications;
        }
    }
}
