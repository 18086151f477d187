namespace Spsp.Core.Evaluation;

/// <summary>Times a dedication matrix where tasks may wait: whenever people are free, ready tasks start, those with the most work behind them first.</summary>
internal sealed class Dispatcher(Problem problem)
{
    private const double LoadTolerance = 1e-12;

    private readonly double[] _durations = new double[problem.TaskCount];
    private readonly double[] _chains = new double[problem.TaskCount];
    private readonly int[] _waitingFor = new int[problem.TaskCount];
    private readonly double[] _free = new double[problem.EmployeeCount];
    private readonly List<int>[] _teams = [.. problem.Staffing.Select(staffing => new List<int>(staffing.Limit))];
    private readonly List<int> _ready = new(problem.TaskCount);
    private readonly PriorityQueue<int, double> _running = new(problem.TaskCount);

    public double[] Starts { get; } = new double[problem.TaskCount];

    /// <summary>Fills <see cref="Starts"/> and gives the project's duration.</summary>
    public double Dispatch(Lanes matrix)
    {
        Prepare(matrix);
        var now = 0.0;
        while (_ready.Count + _running.Count > 0)
        {
            var nextRelease = StartWhatFits(matrix, now);
            now = _running.TryPeek(out _, out var nextFinish) ? Math.Min(nextFinish, nextRelease) : nextRelease;
            while (_running.TryPeek(out var task, out var finish) && finish <= now)
            {
                _running.Dequeue();
                Book(matrix, task, sign: 1);
                foreach (var successor in problem.Successors[task])
                {
                    if (--_waitingFor[successor] == 0)
                    {
                        MakeReady(successor);
                    }
                }
            }
        }

        return now;
    }

    private void Prepare(Lanes matrix)
    {
        problem.Capacity.CopyTo(_free, 0);
        for (var task = problem.TaskCount - 1; task >= 0; task--)
        {
            var row = problem.Row(matrix, task);
            var (rate, after) = (0.0, 0.0);
            _teams[task].Clear();
            foreach (var person in problem.Staffing[task].Candidates)
            {
                if (row[person] > 0)
                {
                    _teams[task].Add(person);
                    rate += row[person];
                }
            }

            foreach (var successor in problem.Successors[task])
            {
                after = Math.Max(after, _chains[successor]);
            }

            _durations[task] = rate > 0 ? problem.Effort[task] / rate : 0;
            _chains[task] = after + _durations[task];
            _waitingFor[task] = problem.Predecessors[task].Length;
            if (_waitingFor[task] == 0)
            {
                MakeReady(task);
            }
        }
    }

    private void MakeReady(int task)
    {
        var position = _ready.Count;
        while (position > 0 && _chains[_ready[position - 1]] < _chains[task])
        {
            position--;
        }

        _ready.Insert(position, task);
    }

    // Gives the next earliest start that is still to come.
    private double StartWhatFits(Lanes matrix, double now)
    {
        var (kept, nextRelease) = (0, double.PositiveInfinity);
        for (var i = 0; i < _ready.Count; i++)
        {
            var task = _ready[i];
            if (problem.Release[task] <= now && (_running.Count == 0 || Fits(matrix, task)))
            {
                Starts[task] = now;
                Book(matrix, task, sign: -1);
                _running.Enqueue(task, now + _durations[task]);
            }
            else
            {
                _ready[kept++] = task;
                nextRelease = problem.Release[task] > now ? Math.Min(nextRelease, problem.Release[task]) : nextRelease;
            }
        }

        _ready.RemoveRange(kept, _ready.Count - kept);
        return nextRelease;
    }

    private bool Fits(Lanes matrix, int task)
    {
        var row = problem.Row(matrix, task);
        foreach (var person in _teams[task])
        {
            if (row[person] > _free[person] + LoadTolerance)
            {
                return false;
            }
        }

        return true;
    }

    private void Book(Lanes matrix, int task, int sign)
    {
        var row = problem.Row(matrix, task);
        foreach (var person in _teams[task])
        {
            _free[person] += sign * row[person];
        }
    }
}
