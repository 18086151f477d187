using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Spsp.Core.Experiments;
using Spsp.Core.Runs;
using Spsp.Formats.Experiments;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Activities;

internal sealed class FinishExperimentActivity(WorkStore work, ResultStore results, JobEnder ender, ILogger<FinishExperimentActivity> log)
{
    /// <summary>Fans in every instance and algorithm, and writes the comparison. Running it again writes the same.</summary>
    [Function(nameof(FinishExperiment))]
    public async Task FinishExperiment([ActivityTrigger] JobKey job)
    {
        using var scope = log.JobScope(job);
        if (await ender.FindActiveAsync(job) is null)
        {
            return;
        }

        var plan = (await work.ReadInputAsync<ExperimentInput>(job, ExperimentInput.BlobName)).CreatePlan();
        var found = new BatchState[plan.Cells.Count];
        await Parallel.ForAsync(0, found.Length, Blobs.SeveralAtOnce, async (cell, _) => found[cell] = await work.CollectAsync(new(job, cell)));
        if (await ender.FindActiveAsync(job) is not { } row)
        {
            return;
        }

        var outcomes = plan.Cells.Select(cell => Solver.Create(cell.Instance, cell.Options))
            .Zip(found, (solver, cell) => new CellOutcome(solver.Settings, solver.LowerBound, cell.Summaries())).ToList();
        var ending = TrialTally.EndingOf(row, [.. found.Zip(outcomes, (cell, outcome) => TrialTally.WithMissing(cell.Trials, outcome.Settings.Trials, row.CancelRequested)).SelectMany(trials => trials)]);
        if (ending.HasResult)
        {
            var result = ExperimentSummary.Summarise(plan, outcomes);
            await results.WriteAsync(job, ExperimentFormats.Json(result));
            ending = ending with { TrialsDone = (int)result.TrialsDone };
        }

        await ender.EndAsync(row, ending);
    }
}
