using Spsp.Core.Evaluation;

namespace Spsp.Core.Bounds;

/// <summary>
/// The people's side of <see cref="PriceBound"/>. Take the tasks that cannot start before some lead time and must end
/// some trail time before the project does: it lasts at least the lead, plus one person's work on them, plus the trail.
/// Leads and trails form a grid; a task lies in one cell, and counts in the windows of all cells at or below it.
/// </summary>
internal sealed class Workloads
{
    private const int MostThresholds = 12;

    private readonly Problem _problem;
    private readonly int[] _cellOf;
    private readonly int _columns;

    // For each window, its lead plus its trail; minus infinity where it is not used.
    private readonly double[] _margins;

    // By cell, then by person.
    private readonly double[][] _busyMonths;
    private readonly double[][] _weights;

    public Workloads(Problem problem, double[] shortestDurations)
    {
        _problem = problem;
        var (leads, trails) = LeadsAndTrails(problem, shortestDurations);
        var (rows, columns) = (Thresholds(leads), Thresholds(trails));
        _columns = columns.Length;
        _cellOf = [.. leads.Select((lead, task) => (Math.Max(0, rows.Count(row => row <= lead) - 1) * _columns) + Math.Max(0, columns.Count(column => column <= trails[task]) - 1))];
        var cells = _cellOf.Where((_, task) => problem.Effort[task] > 0).Distinct().ToArray();
        _margins = [.. Enumerable.Range(0, rows.Length * _columns).Select(window => IsTight(cells, window) ? rows[window / _columns] + columns[window % _columns] : double.NegativeInfinity)];
        _busyMonths = [.. _margins.Select(_ => new double[problem.EmployeeCount])];
        _weights = [.. _margins.Select(_ => new double[problem.EmployeeCount])];

        // At first everybody is taken to be equally busy, which gives about the simple bound.
        Array.Fill(_busyMonths[0], problem.TotalEffort / problem.Capacity.Sum());

        double[] Thresholds(double[] times)
        {
            var distinct = times.Where((_, task) => problem.Effort[task] > 0).Distinct().Order().ToArray();
            var count = Math.Min(MostThresholds, distinct.Length);
            return [.. Enumerable.Range(0, count).Select(i => distinct[i * distinct.Length / count])];
        }
    }

    /// <summary>The steps that one round of pricing takes.</summary>
    public int Work => 4 * _margins.Length * _problem.EmployeeCount;

    /// <summary>What a person-month of each person costs on this task, after <see cref="SetPrices"/>.</summary>
    public double[] PricesFor(int task) => _weights[_cellOf[task]];

    /// <summary>Weighs each person in each window by exp(sharpness * months), and gives the logarithm of the sum.</summary>
    /// <param name="logScale">The logarithm of what the weights have been divided by, to keep them finite.</param>
    public double Weigh(double sharpness, out double logScale)
    {
        for (var cell = 0; cell < _margins.Length; cell++)
        {
            _busyMonths[cell].CopyTo(_weights[cell], 0);
        }

        Accumulate(towardsLowerCells: true);
        var most = 0.0;
        for (var window = 0; window < _margins.Length; window++)
        {
            most = Math.Max(most, _margins[window] + _weights[window].Max());
        }

        var sum = 0.0;
        for (var window = 0; window < _margins.Length; window++)
        {
            var weights = _weights[window];
            for (var person = 0; person < weights.Length; person++)
            {
                var exponent = sharpness * (_margins[window] + weights[person] - most);
                sum += weights[person] = exponent > -30 && _problem.Capacity[person] > 0 ? Math.Exp(exponent) : 0;
            }
        }

        logScale = sharpness * most;
        return logScale + Math.Log(sum);
    }

    /// <summary>Turns the weights, times this factor, into prices. Gives the part of the bound that leads and trails contribute.</summary>
    public double SetPrices(Goal goal, double factor)
    {
        var months = 0.0;
        for (var window = 0; window < _margins.Length; window++)
        {
            months += _margins[window] > 0 ? _margins[window] * factor * _weights[window].Sum() : 0;
        }

        Accumulate(towardsLowerCells: false);
        foreach (var prices in _weights)
        {
            for (var person = 0; person < prices.Length; person++)
            {
                prices[person] = goal.Objective(_problem.Salary[person], prices[person] > 0 ? factor * prices[person] / _problem.Capacity[person] : 0);
            }
        }

        return goal.DurationWeight * months;
    }

    /// <summary>Scales the running means down, to make room for a new round.</summary>
    public void Fade(double factor)
    {
        foreach (var months in _busyMonths)
        {
            for (var person = 0; person < months.Length; person++)
            {
                months[person] *= factor;
            }
        }
    }

    public void Book(int task, int person, double personMonths) => _busyMonths[_cellOf[task]][person] += personMonths / _problem.Capacity[person];

    private static (double[] Leads, double[] Trails) LeadsAndTrails(Problem problem, double[] durations)
    {
        var (leads, trails) = (new double[problem.TaskCount], new double[problem.TaskCount]);
        for (var (task, last) = (0, problem.TaskCount - 1); last >= 0; task++, last--)
        {
            leads[task] = problem.Predecessors[task].Select(other => leads[other] + durations[other]).Append(problem.Release[task]).Max();
            trails[last] = problem.Successors[last].Select(other => trails[other] + durations[other]).Append(0).Max();
        }

        return (leads, trails);
    }

    // A window with no task on one of its two edges holds the same tasks as a narrower one, which says more.
    private bool IsTight(int[] cells, int window)
    {
        var inside = cells.Where(cell => cell / _columns >= window / _columns && cell % _columns >= window % _columns).ToList();
        return inside.Exists(cell => cell / _columns == window / _columns) && inside.Exists(cell => cell % _columns == window % _columns);
    }

    // Sums over the grid, along its rows and then its columns.
    private void Accumulate(bool towardsLowerCells)
    {
        var count = _margins.Length;
        foreach (var step in (ReadOnlySpan<int>)[0, _columns])
        {
            for (var i = Math.Max(1, step); i < count; i++)
            {
                if (step > 0 || i % _columns > 0)
                {
                    var (to, from) = (i, i - Math.Max(1, step));
                    var (sums, terms) = towardsLowerCells ? (_weights[count - 1 - to], _weights[count - 1 - from]) : (_weights[to], _weights[from]);
                    for (var person = 0; person < sums.Length; person++)
                    {
                        sums[person] += terms[person];
                    }
                }
            }
        }
    }
}
