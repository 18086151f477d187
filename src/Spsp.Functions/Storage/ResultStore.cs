using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Storage;

/// <summary>Each job's result JSON, under its id. Every other export can be made from it.</summary>
internal sealed class ResultStore(StorageAccount account)
{
    public async Task WriteAsync(JobKey job, byte[] json) =>
        await (await BlobOf(job)).UploadAsync(new BinaryData(json), new BlobUploadOptions { HttpHeaders = new() { ContentType = "application/json" } });

    public async Task<byte[]?> ReadAsync(JobKey job) => (await (await BlobOf(job)).DownloadIfExistsAsync())?.Content.ToArray();

    public async Task DeleteAsync(JobKey job) => await (await BlobOf(job)).DeleteIfExistsAsync();

    private async Task<BlobClient> BlobOf(JobKey job) =>
        (await account.ContainerAsync(StorageNames.ResultsContainer)).GetBlobClient($"{job.Kind}s/{job.Id}/result.json");
}
