using System.Numerics;
using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Bounds;

/// <summary>
/// For one task at given prices, the allowed team with the least price for each person-month done. That is a ratio, so
/// Dinkelbach's method is used: whoever costs less than the ratio so far gives all their time, whoever is only there
/// for a skill gives the least allowed, and a dynamic program over seats and skills picks among them.
/// </summary>
internal sealed class CheapestTeam(Problem problem)
{
    // Only a task's scarcest needs are kept, since the program doubles with each. Leaving a need out keeps the bound valid.
    private const int MostNeeds = 4;

    private readonly Choice?[] _choices = new Choice?[problem.TaskCount];
    private readonly double _leastDedication = problem.Rules.DedicationStep ?? 0;
    private List<(int Person, double Dedication)> _rival = [];
    private double[] _values = [];
    private int[] _lastMembers = [];
    private readonly List<(int Person, int Before)> _members = [];

    /// <summary>The steps taken so far.</summary>
    public long Work { get; private set; }

    /// <param name="durationPrice">The price of each month that the task lasts.</param>
    public List<(int Person, double Dedication)> Find(int task, double[] prices, double durationPrice, out double rate, out double pricePerEffort)
    {
        var choice = _choices[task] ??= Choice.For(problem, problem.Staffing[task]);
        (rate, pricePerEffort) = Assess(choice.Team, prices, durationPrice);
        while (true)
        {
            FindRival(problem.Staffing[task], choice, prices, pricePerEffort);
            var (rivalRate, rivalPrice) = Assess(_rival, prices, durationPrice);
            if (!(rivalRate > 0 && rivalPrice < pricePerEffort * (1 - 1e-13)))
            {
                return choice.Team;
            }

            (choice.Team, _rival, rate, pricePerEffort) = (_rival, choice.Team, rivalRate, rivalPrice);
        }
    }

    private static (double Rate, double PricePerEffort) Assess(List<(int Person, double Dedication)> team, double[] prices, double durationPrice)
    {
        var (rate, price) = (0.0, durationPrice);
        foreach (var (person, dedication) in team)
        {
            (rate, price) = (rate + dedication, price + (dedication * prices[person]));
        }

        return (rate, price / rate);
    }

    // A state is the seats taken and the needs met. Where everybody may join, seats are not counted.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRival(TaskStaffing staffing, Choice choice, double[] prices, double ratio)
    {
        var sets = choice.AllNeeds + 1;
        var seat = staffing.Limit < staffing.Candidates.Length ? sets : 0;
        var states = sets + (staffing.Limit * seat);
        if (_values.Length < states)
        {
            (_values, _lastMembers) = (new double[states], new int[states]);
        }

        var (values, lastMembers) = (_values, _lastMembers);
        Array.Fill(values, double.PositiveInfinity, 0, states);
        (values[0], lastMembers[0]) = (0, -1);
        _members.Clear();
        for (var i = 0; i < staffing.Candidates.Length; i++)
        {
            var (person, meets) = (staffing.Candidates[i], choice.Meets[i]);
            var value = (prices[person] - ratio) * Dedication(person, prices, ratio);
            for (var state = states - seat - 1; state >= 0; state--)
            {
                var next = (state + seat) | meets;
                if (values[state] + value < values[next])
                {
                    values[next] = values[state] + value;
                    _members.Add((person, lastMembers[state]));
                    lastMembers[next] = _members.Count - 1;
                }
            }
        }

        Work += (long)staffing.Candidates.Length * (states + 8);
        var best = choice.AllNeeds;
        for (var state = best + sets; state < states; state += sets)
        {
            best = values[state] < values[best] ? state : best;
        }

        _rival.Clear();
        for (var link = lastMembers[best]; link >= 0; link = _members[link].Before)
        {
            _rival.Add((_members[link].Person, Dedication(_members[link].Person, prices, ratio)));
        }
    }

    private double Dedication(int person, double[] prices, double ratio) => prices[person] < ratio ? problem.Capacity[person] : _leastDedication;

    /// <param name="Meets">For each candidate in turn, the kept needs that they meet.</param>
    private sealed record Choice(int[] Meets, int AllNeeds)
    {
        /// <summary>The last team found, from which the next search starts.</summary>
        public required List<(int Person, double Dedication)> Team { get; set; }

        public static Choice For(Problem problem, TaskStaffing staffing)
        {
            var kept = Enumerable.Range(0, BitOperations.Log2(staffing.Needs) + 1)
                .Where(need => (staffing.Needs >> need & 1) != 0)
                .OrderBy(need => staffing.Candidates.Count(person => (staffing.Meets[person] >> need & 1) != 0))
                .Take(MostNeeds)
                .ToArray();
            int[] meets = [.. staffing.Candidates.Select(person => kept.Select((need, bit) => (int)(staffing.Meets[person] >> need & 1) << bit).Sum())];
            return new Choice(meets, (1 << kept.Length) - 1) { Team = [.. staffing.Core.Select(person => (person, problem.Capacity[person]))] };
        }
    }
}
