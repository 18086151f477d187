using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace Spsp.Functions.Storage;

internal static class Blobs
{
    /// <summary>For many small requests to one account.</summary>
    public static ParallelOptions SeveralAtOnce => new() { MaxDegreeOfParallelism = 8 };

    public static async Task<BlobDownloadResult?> DownloadIfExistsAsync(this BlobClient blob)
    {
        try
        {
            return await blob.DownloadContentAsync();
        }
        catch (RequestFailedException error) when (error.IsMissing())
        {
            return null;
        }
    }

    public static IAsyncEnumerable<BlobItem> List(this BlobContainerClient container, string prefix) =>
        container.GetBlobsAsync(BlobTraits.None, BlobStates.None, prefix, CancellationToken.None);

    public static Task DeleteAllAsync(this BlobContainerClient container, string prefix) =>
        Parallel.ForEachAsync(container.List(prefix), SeveralAtOnce, async (blob, cancellation) => await container.DeleteBlobIfExistsAsync(blob.Name, cancellationToken: cancellation));

    /// <summary>Holds only while the blob is the version that was read; with no version, only while there is no such blob.</summary>
    public static BlobRequestConditions Unchanged(ETag? version) => version is null ? new() { IfNoneMatch = ETag.All } : new() { IfMatch = version };
}
