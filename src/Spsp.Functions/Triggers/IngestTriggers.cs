using System.Text.Json;
using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Spsp.Core.Model;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Triggers;

/// <summary>Turns each upload to the instances container into exactly one run.</summary>
internal sealed class IngestTriggers(PipelineSettings settings, RunIntake intake, JobStarter starter, PipelineMetrics metrics)
{
    private const string Path = StorageNames.InstancesContainer + "/{name}";

    /// <summary>For Azurite, which has no Event Grid. A deployment disables it.</summary>
    [Function(nameof(IngestPolled))]
    public Task IngestPolled([BlobTrigger(Path)] BlobClient blob, [DurableClient] DurableTaskClient client) => IngestAsync(blob, client);

    /// <summary>For Flex Consumption, which has no polling.</summary>
    [Function(nameof(IngestEvent))]
    public Task IngestEvent([BlobTrigger(Path, Source = BlobTriggerSource.EventGrid)] BlobClient blob, [DurableClient] DurableTaskClient client) => IngestAsync(blob, client);

    /// <summary>Shows a file that the host has given up on as a failed run.</summary>
    [Function(nameof(IngestPoisoned))]
    public async Task IngestPoisoned([QueueTrigger(StorageNames.PoisonQueue)] string message)
    {
        if (JsonSerializer.Deserialize<PoisonedBlob>(message) is { ContainerName: StorageNames.InstancesContainer } blob)
        {
            await RefuseAsync(OriginOf(blob.BlobName, blob.ETag), JobStatus.Failed, "poisoned", "Taking the file in failed on every attempt; the app's log has the cause.");
        }
    }

    private static JobOrigin OriginOf(string name, string version) => new(JobKind.Run, name, JobSource.Drop, StartKey.OfUpload(name, version));

    private async Task IngestAsync(BlobClient blob, DurableTaskClient client)
    {
        await using var file = await InstanceStore.OpenAsync(blob);
        if (file is null || file.IsFolder)
        {
            return;
        }

        var origin = OriginOf(file.Name, file.Version);
        try
        {
            await starter.StartAsync(client, origin, [intake.Plan([await file.ReadAsync(settings.InputLimits)], file.Options)]);
        }
        catch (InputException error)
        {
            await RefuseAsync(origin, JobStatus.Rejected, error.Fault.Word(), error.Message);
        }
        catch (StartRefusedException error)
        {
            await RefuseAsync(origin, JobStatus.Rejected, error.Reason.Word(), error.Message);
        }
    }

    private async Task RefuseAsync(JobOrigin origin, string status, string fault, string message)
    {
        if (await starter.RefuseAsync(origin, status, fault, message))
        {
            metrics.Rejected(origin.Source, fault);
        }
    }

    private sealed record PoisonedBlob(string ContainerName, string BlobName, string ETag);
}
