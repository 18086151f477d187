using System.Globalization;
using Spsp.Core.Model;

namespace Spsp.Benchmarks;

/// <summary>The yardstick for speed: DE/rand/1/bin written plainly, with System.Random, sorted events and loads summed for each interval.</summary>
internal sealed class ScalarEvolution(Instance instance)
{
    private const int Size = 40;

    private readonly Random _random = new(1);
    private readonly TaskGraph _graph = new(instance);
    private readonly int _tasks = instance.Tasks.Count;
    private readonly int _people = instance.Employees.Count;
    private readonly double[] _efforts = [.. instance.Tasks.Select(task => task.Effort)];
    private readonly double[] _salaries = [.. instance.Employees.Select(person => person.Salary)];
    private readonly ulong[] _needed = [.. instance.Tasks.Select(task => SkillBits(task.Skills))];
    private readonly ulong[] _held = [.. instance.Employees.Select(person => SkillBits(person.Skills))];
    private readonly double[] _starts = new double[instance.Tasks.Count];
    private readonly double[] _finishes = new double[instance.Tasks.Count];
    private readonly double[] _events = new double[instance.Tasks.Count + 1];
    private readonly double[] _loads = new double[instance.Employees.Count];

    /// <summary>Gives the best penalised objective.</summary>
    public double Run(int evaluations, double scale, double crossoverRate)
    {
        var length = _tasks * _people;
        var population = Enumerable.Range(0, Size).Select(_ => Enumerable.Range(0, length).Select(_ => _random.NextDouble()).ToArray()).ToArray();
        var values = population.Select(Evaluate).ToArray();
        var trial = new double[length];
        for (var done = Size; done < evaluations; done++)
        {
            var target = done % Size;
            var first = Other(target, target, target);
            var second = Other(target, first, first);
            var (origin, plus, minus, certain) = (population[first], population[second], population[Other(target, first, second)], _random.Next(length));
            for (var i = 0; i < length; i++)
            {
                trial[i] = i == certain || _random.NextDouble() < crossoverRate ? Math.Clamp(origin[i] + (scale * (plus[i] - minus[i])), 0, 1) : population[target][i];
            }

            if (Evaluate(trial) is var value && value <= values[target])
            {
                (population[target], trial, values[target]) = (trial, population[target], value);
            }
        }

        return values.Min();
    }

    private static ulong SkillBits(IReadOnlyList<string> skills) => skills.Aggregate(0UL, (bits, skill) => bits | (1UL << int.Parse(skill, CultureInfo.InvariantCulture)));

    private int Other(int first, int second, int third)
    {
        var index = _random.Next(Size);
        return index == first || index == second || index == third ? Other(first, second, third) : index;
    }

    private double Evaluate(double[] matrix)
    {
        var (cost, faults) = (0.0, 0);
        foreach (var task in _graph.Order)
        {
            var (rate, pay, skills) = (0.0, 0.0, 0UL);
            for (var person = 0; person < _people; person++)
            {
                var dedication = matrix[(task * _people) + person];
                rate += dedication;
                pay += dedication * _salaries[person];
                skills |= dedication > 0 ? _held[person] : 0;
            }

            _starts[task] = 0;
            foreach (var predecessor in _graph.Predecessors[task])
            {
                _starts[task] = Math.Max(_starts[task], _finishes[predecessor]);
            }

            var duration = rate > 0 ? _efforts[task] / rate : 0;
            _events[task] = _finishes[task] = _starts[task] + duration;
            cost += duration * pay;
            faults += _efforts[task] > 0 ? (rate > 0 ? 0 : 1) + (int)ulong.PopCount(_needed[task] & ~skills) : 0;
        }

        _events[_tasks] = 0;
        Array.Sort(_events);
        var (objective, overwork) = ((1e-6 * cost) + (0.1 * _events[_tasks]), Overwork(matrix));
        return faults == 0 && overwork <= 1e-9 ? objective : objective + 100 + (10 * faults) + (0.1 * overwork);
    }

    private double Overwork(double[] matrix)
    {
        var overwork = 0.0;
        for (var interval = 0; interval < _tasks; interval++)
        {
            Array.Clear(_loads);
            for (var task = 0; task < _tasks; task++)
            {
                if (_starts[task] <= _events[interval] && _events[interval] < _finishes[task])
                {
                    for (var person = 0; person < _people; person++)
                    {
                        _loads[person] += matrix[(task * _people) + person];
                    }
                }
            }

            foreach (var load in _loads)
            {
                overwork += Math.Max(0, load - 1) * (_events[interval + 1] - _events[interval]);
            }
        }

        return overwork;
    }
}
