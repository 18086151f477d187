using Spsp.Core.Evaluation;
using Spsp.Core.Results;

namespace Spsp.Core.Search.Teams;

/// <summary>Times a plan from the project's start in double precision, where the search makes do with single.</summary>
internal sealed class ExactTimes(Problem problem, Slots slots)
{
    private const int MostPackingPasses = 20;

    private readonly double[] _profile = new double[slots.Empty.Length];
    private readonly double[] _durations = new double[problem.TaskCount];
    private readonly double[] _starts = new double[problem.TaskCount];
    private readonly double[] _finishes = new double[problem.TaskCount];
    private readonly int[] _order = new int[problem.TaskCount];
    private readonly int[] _lastOrder = new int[problem.TaskCount];
    private readonly Seat[] _team = new Seat[problem.EmployeeCount];

    public (double Duration, double Waiting) Measure(TeamPlan plan)
    {
        plan.Order.CopyTo(_order, 0);
        for (var task = 0; task < _durations.Length; task++)
        {
            // Summed in the order that the checker uses, so that a task starts at the very finish of another.
            var rate = 0.0;
            foreach (var seat in SortedTeam(plan, task))
            {
                rate += slots.Dedication(seat);
            }

            _durations[task] = rate > 0 ? problem.Effort[task] / rate : 0;
        }

        if (plan.IsReversed)
        {
            Place(plan, isReversed: true);
            Direction.SortBy(_order, _finishes);
            _order.AsSpan().Reverse();
        }

        // In order of start no task is held up by a later one, so each waits only for a reason that can be named.
        var (waiting, passes) = (0.0, 0);
        do
        {
            waiting = Place(plan, isReversed: false);
            _order.CopyTo(_lastOrder, 0);
            Direction.SortBy(_order, _starts);
        }
        while (!_order.AsSpan().SequenceEqual(_lastOrder) && ++passes < MostPackingPasses);
        return (_finishes.Max(), waiting);
    }

    public ScheduledTask[] ToPlan(TeamPlan plan)
    {
        Measure(plan);
        return problem.ToPlan(task => SortedTeam(plan, task).ToArray().Select(seat => (seat.Person, slots.Dedication(seat))), problem.Rules.AllowWaiting ? _starts : null);
    }

    private Span<Seat> SortedTeam(TeamPlan plan, int task)
    {
        var team = _team.AsSpan(0, plan.Team(task).Length);
        plan.Team(task).CopyTo(team);
        team.Sort((one, other) => one.Person - other.Person);
        return team;
    }

    private double Place(TeamPlan plan, bool isReversed)
    {
        Array.Clear(_profile);
        var waiting = 0.0;
        foreach (var task in _order)
        {
            var ready = isReversed ? 0 : problem.Release[task];
            foreach (var earlier in isReversed ? problem.Successors[task] : problem.Predecessors[task])
            {
                ready = Math.Max(ready, _finishes[earlier]);
            }

            var start = ready;
            foreach (var seat in plan.Team(task))
            {
                start = Math.Max(start, _profile[(seat.Person * slots.Stride) + seat.Slots - 1]);
            }

            (_starts[task], _finishes[task]) = (start, start + _durations[task]);
            foreach (var seat in plan.Team(task))
            {
                Slots.Occupy(_profile.AsSpan(seat.Person * slots.Stride, slots.Count[seat.Person]), seat.Slots, start, _finishes[task]);
            }

            waiting += start - ready;
        }

        return waiting;
    }
}
