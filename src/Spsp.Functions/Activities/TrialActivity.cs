using Azure;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Activities;

internal sealed class TrialActivity(PipelineSettings settings, JobTable jobs, WorkStore work, SolverCache solvers, PipelineMetrics metrics, ILogger<TrialActivity> log)
{
    private static readonly TimeSpan CancelCheckInterval = TimeSpan.FromSeconds(1);

    /// <summary>Goes on with a batch from its stored state, so that a repeated delivery neither loses nor doubles a trial.</summary>
    [Function(nameof(RunTrials))]
    public async Task<BatchReport> RunTrials([ActivityTrigger] Batch batch)
    {
        var job = batch.Search.Job;
        using var scope = log.JobScope(job);
        var reading = work.ReadBatchAsync(batch);
        var row = await jobs.MarkRunningAsync(job);
        var (state, version) = await reading;
        if (row?.IsActive() == true && !BatchRunner.IsFinished(batch, state, row.CancelRequested))
        {
            var advanced = await AdvanceAsync(batch, state, row.CancelRequested);
            state = await StoreAsync(batch, state, advanced, version);
            row = await jobs.FindAsync(job);
        }

        if (row?.IsActive() != true)
        {
            // Deleted or ended meanwhile, so nobody else would remove what was just written.
            await work.DeleteAsync(job);
            return new(batch.Counted, null, Finished: true, Cancelled: true);
        }

        List<TrialSummary> candidates = [.. new[] { state.Best?.Summary, state.SoFar }.OfType<TrialSummary>()];
        var best = candidates.Count == 0 ? null : Solver.BestOf(candidates) with { Convergence = [] };
        var done = state.Summaries();
        return new(done.Count, best, BatchRunner.IsFinished(batch, state, row.CancelRequested), row.CancelRequested, done.Average(trial => (double?)trial.Seconds));
    }

    private async Task<BatchState> AdvanceAsync(Batch batch, BatchState state, bool cancelled)
    {
        var solver = await solvers.GetAsync(batch.Search);
        var runner = new BatchRunner(batch, solver.RunTrialSlice, TimeSpan.FromSeconds(settings.SliceSeconds), log);
        using var cancel = new CancellationTokenSource();
        using var done = new CancellationTokenSource();
        var watching = cancelled ? cancel.CancelAsync() : WatchAsync(batch.Search.Job, cancel, done.Token);
        try
        {
            // On a thread of its own, to leave the pool to requests.
            return await Task.Factory.StartNew(() => runner.Advance(state, cancel.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        finally
        {
            await done.CancelAsync();
            await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    // Durable cannot stop an activity that has begun, so the activity looks for the cancel itself.
    private async Task WatchAsync(JobKey job, CancellationTokenSource cancel, CancellationToken done)
    {
        do
        {
            await Task.Delay(CancelCheckInterval, done);
        }
        while (await jobs.FindAsync(job, done) is { CancelRequested: false } row && row.IsActive());

        await cancel.CancelAsync();
    }

    private async Task<BatchState> StoreAsync(Batch batch, BatchState before, BatchState after, ETag? version)
    {
        if (!await work.TryWriteBatchAsync(batch, after, version))
        {
            return (await work.ReadBatchAsync(batch)).State;
        }

        metrics.TrialsEnded([.. after.Summaries().Skip(before.Summaries().Count)]);
        return after;
    }
}
