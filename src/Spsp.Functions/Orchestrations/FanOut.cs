using Microsoft.DurableTask;
using Spsp.Functions.Activities;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Orchestrations;

/// <summary>The steps that the orchestrations share.</summary>
internal static class FanOut
{
    // Every event replays the whole history, so a long search goes in rounds, each with a history of its own.
    private const int LeastActivitiesInRound = 128;

    /// <summary>Keeps the search's lanes full for one round. Returns with nothing in flight.</summary>
    public static async Task<SearchState> RunRoundAsync(TaskOrchestrationContext context, SearchState state)
    {
        var activitiesLeft = Math.Max(LeastActivitiesInRound, 4 * state.Lanes);
        var inFlight = new List<Task<(Batch, BatchReport)>>();
        while (inFlight.Count > 0 || (state.HasWork() && activitiesLeft > 0))
        {
            context.SetCustomStatus(state.Progress);
            for (; inFlight.Count < state.Lanes && state.HasWork() && activitiesLeft > 0; activitiesLeft--)
            {
                (state, var next) = state.Take();
                inFlight.Add(AdvanceAsync(context, next, state.RetryAttempts));
            }

            var first = await Task.WhenAny(inFlight);
            inFlight.Remove(first);
            var (batch, report) = await first;
            state = state.After(batch, report);
        }

        context.SetCustomStatus(state.Progress);
        return state;
    }

    /// <summary>Calls the activity that ends a job, and failing that ends it as failed.</summary>
    public static async Task FinishAsync(TaskOrchestrationContext context, string activity, JobKey job, int retryAttempts)
    {
        try
        {
            await context.CallActivityAsync(activity, job, Retry(retryAttempts));
        }
        catch (TaskFailedException error)
        {
            var failure = new JobFailure(job, $"The results could not be written ({error.FailureDetails.ErrorType}); the app's log has the cause.");
            await context.CallActivityAsync(nameof(FailActivity.FailJob), failure, Retry(retryAttempts));
        }
    }

    private static async Task<(Batch, BatchReport)> AdvanceAsync(TaskOrchestrationContext context, Batch batch, int retryAttempts)
    {
        try
        {
            return (batch, await context.CallActivityAsync<BatchReport>(nameof(TrialActivity.RunTrials), batch, Retry(retryAttempts)));
        }
        catch (TaskFailedException)
        {
            // The other batches go on, and the last activity reports the trials that are missing.
            return (batch, new(batch.Counted, null, Finished: true, Cancelled: false));
        }
    }

    private static TaskOptions Retry(int attempts) =>
        TaskOptions.FromRetryPolicy(new RetryPolicy(attempts, TimeSpan.FromSeconds(1), backoffCoefficient: 2, maxRetryInterval: TimeSpan.FromSeconds(30)));
}
