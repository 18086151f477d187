using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using Spsp.Functions.Activities;

namespace Spsp.Functions.Orchestrations;

internal static class RunOrchestration
{
    /// <summary>Fans a run's trials out, and has its results written when all are in.</summary>
    [Function(nameof(OrchestrateRun))]
    public static async Task OrchestrateRun([OrchestrationTrigger] TaskOrchestrationContext context, SearchState state)
    {
        state = await FanOut.RunRoundAsync(context, state);
        if (state.HasWork())
        {
            context.ContinueAsNew(state);
            return;
        }

        await FanOut.FinishAsync(context, nameof(FinishRunActivity.FinishRun), state.Search.Job, state.RetryAttempts);
    }
}
