using Spsp.Core.Results;
using Spsp.Core.Statistics;
using static System.FormattableString;

namespace Spsp.Core.Experiments;

/// <summary>Turns trials into an experiment's result. It is a pure function, so it does not matter where the trials ran.</summary>
internal static class ExperimentSummary
{
    /// <param name="outcomes">One for each of the plan's cells, in their order.</param>
    public static ExperimentResult Summarise(ExperimentPlan plan, IReadOnlyList<CellOutcome> outcomes)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(outcomes.Count, plan.Cells.Count);
        string[] algorithms = [.. plan.Contenders.Select(contender => contender.Name)];
        var studied = outcomes.Select(WholeTrials).Chunk(algorithms.Length)
            .Zip(plan.Instances, (cells, instance) => (Cells: cells, Instance: instance))
            .Where(row => row.Cells.All(cell => cell.Trials.Count > 0))
            .Select(row => new StudiedInstance(InstanceSummary.Summarise(row.Instance, algorithms, row.Cells), row.Cells))
            .ToList();
        var instances = studied.ConvertAll(row => row.Result);
        var result = new ExperimentResult
        {
            Title = plan.Title,
            Algorithms = algorithms,
            TrialsPlanned = outcomes.Sum(cell => (long)cell.Settings.Trials),
            TrialsDone = outcomes.Sum(cell => (long)WholeTrials(cell).Trials.Count),
            Findings = [],
            Warnings = [],
            Overall = studied.Count > 0 ? StandingsSummary.Summarise(null, studied) : null,
            Groups = [.. studied.Where(row => row.Result.Group is not null).GroupBy(row => row.Result.Group).Select(group => StandingsSummary.Summarise(group.Key, [.. group]))],
            Contrasts = ContrastSummary.Summarise(plan, instances),
            Instances = instances,
        };
        return result with { Findings = Conclusions.Of(result, plan.Duels), Warnings = [.. WarningsOf(result, plan)] };
    }

    // A trial that was cut short had less than its budget, and would count against its algorithm.
    private static CellOutcome WholeTrials(CellOutcome cell) =>
        cell with { Trials = [.. cell.Trials.Where(trial => trial.StopReason != StopReason.Cancelled).OrderBy(trial => trial.Number)] };

    // Whether even the clearest outcome, with every trial of one ahead of every trial of another, would be significant.
    private static bool CanDiffer(int trials, int pairs) =>
        RankSumTest.Of([.. Enumerable.Range(0, trials)], [.. Enumerable.Range(trials, trials)]).P * pairs < Significance.Level;

    private static IEnumerable<string> WarningsOf(ExperimentResult result, ExperimentPlan plan)
    {
        if (result.TrialsDone < result.TrialsPlanned)
        {
            yield return Invariant($"Only {result.TrialsDone:N0} of {result.TrialsPlanned:N0} trials are done; these figures cover {result.Instances.Count} of {plan.Instances.Count} instances.");
        }

        var cells = result.Instances.SelectMany(instance => instance.Algorithms).ToList();
        if (cells.SelectMany(cell => cell.Trials).Any(trial => trial.StopReason == StopReason.Time))
        {
            yield return "A time limit ended some trials, so the same seed may give other figures.";
        }

        if (result.Algorithms.Count > 1 && cells.Count > 0 && !CanDiffer(cells.Max(cell => cell.Trials.Count), result.Instances[0].Tests.Count))
        {
            yield return "There are too few trials for the tests on a single instance; raise the number of trials.";
        }

        if (result.Algorithms.Count > 1 && cells.Any(cell => cell.Options.Algorithm == "ide"))
        {
            yield return "ide starts from constructed schedules and uses knowledge of the problem; its lead is not that of its mutation alone.";
        }

        foreach (var entry in plan.Instances)
        {
            foreach (var warning in entry.Instance.Warnings)
            {
                yield return $"{entry.Name}: {warning}";
            }
        }
    }
}

/// <summary>An instance's result, beside the trials that it came from.</summary>
internal sealed record StudiedInstance(InstanceResult Result, IReadOnlyList<CellOutcome> Cells);
