using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Spsp.Core.Results;
using Spsp.Formats.Writing;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Activities;

internal sealed class FinishRunActivity(
    TrialTable trialTable,
    ScheduleTable schedules,
    BestKnownTable bestKnown,
    WorkStore work,
    ResultStore results,
    DropFolder folder,
    SolverCache solvers,
    JobEnder ender,
    PipelineMetrics metrics,
    ILogger<FinishRunActivity> log)
{
    /// <summary>Fans in: works out the statistics, and writes the tables and the results. Running it again writes the same.</summary>
    [Function(nameof(FinishRun))]
    public async Task FinishRun([ActivityTrigger] JobKey job)
    {
        using var scope = log.JobScope(job);
        var search = new SearchKey(job, 0);
        var found = await work.CollectAsync(search);
        if (await ender.FindActiveAsync(job) is not { } row)
        {
            return;
        }

        var trials = TrialTally.WithMissing(found.Trials, row.Trials, row.CancelRequested);
        var ending = TrialTally.EndingOf(row, trials);
        var writingTrials = trialTable.WriteAsync(job.Id, trials);
        if (found.Best is { } best)
        {
            var result = (await solvers.GetAsync(search)).Summarise(found.Summaries(), best.Tasks);
            result = ending.Error is null ? result : result with { Warnings = [.. result.Warnings, ending.Error] };
            row.SetFigures(result);
            await WriteAsync(row, result);
            ending = ending with { Columns = RunColumns.Of(row, result) };
        }

        await writingTrials;
        await ender.EndAsync(row, ending);
    }

    private async Task WriteAsync(JobRow row, RunResult result)
    {
        await Task.WhenAll(
            schedules.WriteAsync(row.RowKey, result),
            results.WriteAsync(row.Key(), ResultJson.Write(result)),
            folder.PublishAsync(row, () => ExportsOf(result)));
        await bestKnown.OfferAsync(row);
        metrics.RunEnded(result);
    }

    private List<Export> ExportsOf(RunResult result)
    {
        var exports = new List<Export>();
        foreach (var format in ResultFormats.All)
        {
            try
            {
                exports.Add(new(format.FileName, format.ContentType, format.Write(result)));
            }
            catch (Exception error)
            {
                // The schedule is sound, so one export must not cost the run.
                log.Fault($"The {format.Name} export", error);
            }
        }

        return exports;
    }
}
