using Microsoft.DurableTask.Client;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Orchestrations;

/// <summary>A job's orchestrations as seen from outside. All of their ids begin with the job's.</summary>
internal static class JobOrchestrations
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    public static async Task<JobProgress?> ProgressOfAsync(this DurableTaskClient client, JobKey job) =>
        await client.GetInstanceAsync(job.Id, getInputsAndOutputs: true) is { SerializedCustomStatus: not null } found ? found.ReadCustomStatusAs<JobProgress>() : null;

    /// <summary>Terminates them and waits a little for that to take hold. Returns them all.</summary>
    public static async Task<List<OrchestrationMetadata>> TerminateJobAsync(this DurableTaskClient client, JobKey job)
    {
        var told = new HashSet<string>();
        var deadline = DateTime.UtcNow + TimeToStop;
        while (true)
        {
            var all = await client.GetAllInstancesAsync(new(InstanceIdPrefix: job.Id)).ToListAsync();
            var going = all.Where(orchestration => !orchestration.IsCompleted).Select(orchestration => orchestration.InstanceId).ToList();
            if (going.Count == 0 || DateTime.UtcNow > deadline)
            {
                return all;
            }

            await Task.WhenAll(going.Where(told.Add).Select(id => TryTerminateAsync(client, id)));
            await Task.Delay(Pause);
        }
    }

    /// <summary>Removes their history. One that has not stopped in time is left to the watchdog's purge.</summary>
    public static async Task PurgeJobAsync(this DurableTaskClient client, JobKey job) => await Parallel.ForEachAsync(
        (await client.TerminateJobAsync(job)).Where(orchestration => orchestration.IsCompleted),
        async (orchestration, cancellation) => await client.PurgeInstanceAsync(orchestration.InstanceId, cancellation));

    private static async Task TryTerminateAsync(DurableTaskClient client, string id)
    {
        try
        {
            await client.TerminateInstanceAsync(id);
        }
        catch (Grpc.Core.RpcException)
        {
            // The host refuses to terminate one that has just ended, which serves as well.
            if (await client.GetInstanceAsync(id) is { IsCompleted: false })
            {
                throw;
            }
        }
    }
}
