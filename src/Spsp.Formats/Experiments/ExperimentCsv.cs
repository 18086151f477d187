using System.Text.Json;
using Spsp.Core.Experiments;
using Spsp.Core.Results;
using Spsp.Formats.Writing.Sheets;

namespace Spsp.Formats.Experiments;

/// <summary>Tidy tables for R or pandas: a row an observation, at full precision, and no byte order mark.</summary>
internal static class ExperimentCsv
{
    public static byte[] Summary(ExperimentResult result) => Write(
        from instance in result.Instances
        from cell in instance.Algorithms
        select Row(
            instance,
            [
                ("algorithm", cell.Algorithm), ("tasks", instance.Tasks), ("employees", instance.Employees), ("lower_bound", instance.LowerBound),
                ("trials", cell.Trials.Count), ("success_rate", cell.SuccessRate), ("mean_trial_rank", cell.MeanTrialRank),
                ("evaluations_mean", cell.MeanEvaluations), ("seconds_mean", cell.MeanSeconds),
                .. Columns("objective", cell.Objective), .. Columns("duration", cell.Duration), .. Columns("cost", cell.Cost),
                .. Columns("fitness", cell.Fitness), .. Columns("gap", cell.Gap),
            ]));

    public static byte[] Trials(ExperimentResult result) => Write(
        from instance in result.Instances
        from cell in instance.Algorithms
        from trial in cell.Trials
        select Row(
            instance,
            [
                ("algorithm", cell.Algorithm), ("trial", trial.Number), ("seed", trial.Seed), ("feasible", trial.Feasible), ("objective", trial.Objective),
                ("fitness", trial.Fitness), ("duration", trial.Duration), ("cost", trial.Cost), ("gap", trial.Gap), ("infeasibility", trial.Infeasibility),
                ("evaluations", trial.Evaluations), ("generations", trial.Generations), ("seconds", trial.Seconds),
                ("stop_reason", JsonNamingPolicy.CamelCase.ConvertName(trial.StopReason.ToString())),
            ]));

    public static byte[] Tests(ExperimentResult result) => Write(
        from instance in result.Instances
        from test in instance.Tests
        select Row(instance, [("first", test.First), ("second", test.Second), ("u", test.U), ("a12", test.A12), ("p", test.P), ("holm_p", test.HolmP), ("winner", test.Winner)]));

    private static (string Name, object? Value)[] Columns(string name, Distribution? sample) =>
    [
        ($"{name}_best", sample?.Best), ($"{name}_mean", sample?.Mean), ($"{name}_median", sample?.Median), ($"{name}_deviation", sample?.Deviation),
        ($"{name}_worst", sample?.Worst), ($"{name}_low95", sample?.Interval95?.Low), ($"{name}_high95", sample?.Interval95?.High),
    ];

    private static (string Name, object? Value)[] Row(InstanceResult instance, (string, object?)[] rest) => [("instance", instance.Name), ("group", instance.Group), .. rest];

    private static byte[] Write(IEnumerable<(string Name, object? Value)[]> rows) => CsvTable.Write(
        [.. rows.Take(1).Select(row => row.Select(cell => cell.Name)), .. rows.Select(row => row.Select(cell => cell.Value))], byteOrderMark: false);
}
