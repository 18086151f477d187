using Azure.Data.Tables;
using Spsp.Core.Results;

namespace Spsp.Functions.Storage;

/// <summary>What a run's result adds to its row: the best schedule's figures, the options and the statistics.</summary>
internal static class RunColumns
{
    public static void SetFigures(this JobRow row, RunResult result)
    {
        var best = result.Best;
        (row.Feasible, row.Objective, row.Fitness, row.Duration, row.Cost) = (best.Feasible, best.Objective, best.Fitness, best.Duration, best.Cost);
        (row.LowerBound, row.Gap, row.ProblemKey) = (result.LowerBound, result.Gap, BestKnownTable.KeyOf(result));
    }

    public static TableEntity Of(JobRow row, RunResult result)
    {
        var statistics = result.Statistics;
        var columns = new TableEntity
        {
            [nameof(row.ProblemKey)] = row.ProblemKey,
            [nameof(row.Feasible)] = row.Feasible,
            [nameof(row.Objective)] = row.Objective,
            [nameof(row.Fitness)] = row.Fitness,
            [nameof(row.Duration)] = row.Duration,
            [nameof(row.Cost)] = row.Cost,
            [nameof(row.LowerBound)] = row.LowerBound,
            [nameof(row.Gap)] = row.Gap,
            ["Options"] = StoredJson.Text(result.Options),
            ["Repeatable"] = result.Repeatable,
            ["BestTrial"] = result.BestTrial,
            ["SuccessRate"] = statistics.SuccessRate,
            ["Evaluations"] = statistics.Evaluations,
            ["SearchSeconds"] = statistics.SearchSeconds,
        };
        Add(columns, "Duration", statistics.Duration);
        Add(columns, "Cost", statistics.Cost);
        Add(columns, "Fitness", statistics.Fitness);
        return columns;
    }

    private static void Add(TableEntity columns, string name, Distribution? spread)
    {
        columns[$"{name}Best"] = spread?.Best;
        columns[$"{name}Mean"] = spread?.Mean;
        columns[$"{name}Median"] = spread?.Median;
        columns[$"{name}Deviation"] = spread?.Deviation;
        columns[$"{name}Worst"] = spread?.Worst;
        columns[$"{name}Low95"] = spread?.Interval95?.Low;
        columns[$"{name}High95"] = spread?.Interval95?.High;
    }
}
