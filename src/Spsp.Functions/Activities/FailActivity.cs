using Microsoft.Azure.Functions.Worker;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Activities;

internal sealed record JobFailure(JobKey Job, string Reason);

internal sealed class FailActivity(JobEnder ender)
{
    [Function(nameof(FailJob))]
    public Task FailJob([ActivityTrigger] JobFailure failure) => ender.FailAsync(failure.Job, failure.Reason);
}
