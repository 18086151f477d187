using System.Globalization;
using Spsp.Core.Results;
using Spsp.Core.Statistics;

namespace Spsp.Core.Experiments;

/// <summary>Describes each algorithm's trials on one instance, and tests each pair of algorithms.</summary>
internal static class InstanceSummary
{
    public static InstanceResult Summarise(ExperimentInstance entry, IReadOnlyList<string> algorithms, IReadOnlyList<CellOutcome> cells)
    {
        var merits = cells.Select(cell => cell.Trials.Select(MeritOf).ToArray()).ToList();
        var ranks = Ranks.Of([.. merits.SelectMany(own => own)]).Values;
        var grid = ConvergenceGrid.ByEvaluations(cells);
        var results = cells.Select((cell, index) =>
            Describe(algorithms[index], cell, ranks.Skip(merits.Take(index).Sum(own => own.Length)).Take(cell.Trials.Count).Average(), grid));

        var pairs = (
            from first in Enumerable.Range(0, cells.Count)
            from second in Enumerable.Range(first + 1, cells.Count - first - 1)
            select (First: algorithms[first], Second: algorithms[second], Test: RankSumTest.Of(merits[first], merits[second]))).ToList();
        var tests = pairs.Zip(Significance.Holm([.. pairs.Select(pair => pair.Test.P)]), (pair, holm) => new PairTest(
            pair.First, pair.Second, pair.Test.U, pair.Test.A12, pair.Test.P, holm, holm >= Significance.Level ? null : pair.Test.A12 > 0.5 ? pair.First : pair.Second));
        return new(entry.Name, entry.Group, entry.Instance.Tasks.Count, entry.Instance.Employees.Count, cells[0].LowerBound, [.. results], [.. tests]);
    }

    // Lower is better. Any feasible trial beats any infeasible one, and of those the nearer to feasible wins.
    private static (bool Infeasible, double Infeasibility, double Objective) MeritOf(TrialSummary trial) =>
        (!trial.Feasible, WithoutNoise(trial.Infeasibility), WithoutNoise(trial.Objective));

    // One optimum, summed in two orders, differs in its last bits; a rank test would call that significant.
    private static double WithoutNoise(double value) => double.Parse(value.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static CellResult Describe(string algorithm, CellOutcome cell, double meanTrialRank, ConvergenceGrid grid)
    {
        var trials = cell.Trials.Select(trial => new TrialRecord(
            trial.Number, trial.Seed, trial.StopReason, trial.Feasible, trial.Objective, trial.Fitness, trial.Duration, trial.Cost,
            !trial.Feasible ? null : cell.LowerBound > 0 ? Math.Max(0, (trial.Objective / cell.LowerBound) - 1) : 0,
            trial.Infeasibility, trial.Evaluations, trial.Generations, trial.Seconds)).ToList();
        var feasible = trials.FindAll(trial => trial.Feasible);
        return new()
        {
            Algorithm = algorithm,
            Options = cell.Settings,
            MeanTrialRank = meanTrialRank,
            SuccessRate = (double)feasible.Count / trials.Count,
            Objective = Descriptive.Describe(feasible.ConvertAll(trial => trial.Objective)),
            Duration = Descriptive.Describe(feasible.ConvertAll(trial => trial.Duration)),
            Cost = Descriptive.Describe(feasible.ConvertAll(trial => trial.Cost)),
            Fitness = Descriptive.Describe(feasible.ConvertAll(trial => trial.Fitness), higherIsBetter: true),
            Gap = Descriptive.Describe([.. feasible.Select(trial => trial.Gap).OfType<double>()]),
            MeanEvaluations = trials.Average(trial => trial.Evaluations),
            MeanSeconds = trials.Average(trial => trial.Seconds),
            Convergence = grid.CurveOf([cell]),
            Trials = trials,
        };
    }
}
