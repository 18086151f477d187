using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>The plan being worked on, with its tasks' durations and its cost kept up to date, and the last move ready to be undone.</summary>
internal sealed class Draft(Problem problem, Slots slots)
{
    private readonly TeamPlan _before = new(problem);
    private readonly double[] _costs = new double[problem.TaskCount];
    private readonly (int Task, float Duration, double Cost)[] _edits = new (int, float, double)[problem.TaskCount];
    private readonly bool[] _isEdited = new bool[problem.TaskCount];
    private readonly bool[] _mayJoin =
        [.. problem.Staffing.SelectMany(staffing => Enumerable.Range(0, problem.EmployeeCount).Select(person => Array.BinarySearch(staffing.Candidates, person) >= 0))];

    private int _editCount;
    private (int From, int To) _reordered;
    private double _costBefore;

    public TeamPlan Plan { get; } = new(problem);

    public float[] Durations { get; } = new float[problem.TaskCount];

    public double Cost { get; private set; }

    public bool MayJoin(int task, int person) => _mayJoin[(task * slots.Count.Length) + person];

    public bool IsFull(int task) => Plan.Team(task).Length >= problem.Staffing[task].Limit;

    public void Load(TeamPlan plan)
    {
        Plan.CopyFrom(plan);
        Array.Clear(_costs);
        Cost = 0;
        for (var task = 0; task < Durations.Length; task++)
        {
            Reprice(task);
        }

        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetSlots(int task, int person, int count)
    {
        Remember(task);
        Plan.SetSlots(task, person, Math.Min(count, slots.Count[person]));
    }

    public void SetTeam(int task, ReadOnlySpan<Seat> team)
    {
        Remember(task);
        Plan.SetTeam(task, team);
    }

    /// <summary>Called before a part of the order is changed, at most once in a move.</summary>
    public void RememberOrder(int from, int to)
    {
        _reordered = (from, to);
        for (var position = from; position < to; position++)
        {
            _before.Order[position] = Plan.Order[position];
        }
    }

    /// <summary>Ends a move's changes to teams. False where one of them breaks a staffing rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Settle()
    {
        for (var edit = 0; edit < _editCount; edit++)
        {
            if (!IsAllowed(_edits[edit].Task))
            {
                return false;
            }

            Reprice(_edits[edit].Task);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reprice(int task)
    {
        var (rate, pay) = (0.0, 0.0);
        foreach (var seat in Plan.Team(task))
        {
            var dedication = seat.Slots * slots.Size[seat.Person];
            rate += dedication;
            pay += dedication * problem.Salary[seat.Person];
        }

        var duration = rate > 0 ? problem.Effort[task] / rate : 0;
        Durations[task] = (float)duration;
        Cost += (duration * pay) - _costs[task];
        _costs[task] = duration * pay;
    }

    public void Keep()
    {
        for (var edit = 0; edit < _editCount; edit++)
        {
            _isEdited[_edits[edit].Task] = false;
        }

        (_editCount, _reordered, _costBefore) = (0, default, Cost);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        for (var edit = 0; edit < _editCount; edit++)
        {
            var (task, duration, cost) = _edits[edit];
            Plan.SetTeam(task, _before.Team(task));
            Durations[task] = duration;
            _costs[task] = cost;
        }

        for (var position = _reordered.From; position < _reordered.To; position++)
        {
            Plan.Order[position] = _before.Order[position];
        }

        Cost = _costBefore;
        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Remember(int task)
    {
        if (!_isEdited[task])
        {
            _isEdited[task] = true;
            _edits[_editCount++] = (task, Durations[task], _costs[task]);
            _before.SetTeam(task, Plan.Team(task));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsAllowed(int task)
    {
        var staffing = problem.Staffing[task];
        var team = Plan.Team(task);
        var met = 0UL;
        foreach (var seat in team)
        {
            met |= staffing.Meets[seat.Person];
        }

        return met == staffing.Needs && team.Length <= staffing.Limit && team.Length > 0;
    }
}
