using System.Text;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Storage;

internal sealed record Export(string FileName, string ContentType, byte[] Content);

/// <summary>The folder of results that bears a dropped file's name. It shows that file's newest run, whichever run ends last.</summary>
internal sealed class DropFolder(StorageAccount account)
{
    private const string RunIdKey = "runId";

    // A blob's name holds 1,024 characters, and an export's own name comes on top.
    private const int LongestFolderName = 1000;

    public Task PublishErrorAsync(JobRow run, string message)
    {
        var text = $"{run.Name} was not planned.\n\n{message}\n\nUpload the file again to start a new run.\nRun {run.RowKey}, format version {StorageNames.FormatVersion}.\n";
        return PublishAsync(run, () => [new("error.txt", "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text))]);
    }

    /// <summary>Replaces what an older run left. Does nothing for a run that no dropped file started.</summary>
    public async Task PublishAsync(JobRow run, Func<IReadOnlyList<Export>> makeExports)
    {
        if (run.Source != JobSource.Drop)
        {
            return;
        }

        var container = await account.ContainerAsync(StorageNames.ResultsContainer);
        var exports = makeExports().ToDictionary(export => FolderOf(run) + export.FileName);
        while (true)
        {
            var present = await ListAsync(container, run);
            if (present.Values.Any(blob => RunIdOf(blob) is { } id && JobKey.IsNewer(id, run.RowKey)))
            {
                await DeleteAsync(run);
                return;
            }

            var stale = present.Values.Where(blob => RunIdOf(blob) is not null && !exports.ContainsKey(blob.Name));
            var removed = await Task.WhenAll(stale.Select(blob => TryDeleteAsync(container, blob)));
            var written = await Task.WhenAll(exports.Select(export => container.GetBlobClient(export.Key).UploadAsync(
                new BinaryData(export.Value.Content),
                new BlobUploadOptions
                {
                    Conditions = Blobs.Unchanged(present.GetValueOrDefault(export.Key)?.Properties.ETag),
                    HttpHeaders = new() { ContentType = export.Value.ContentType },
                    Metadata = new Dictionary<string, string> { [RunIdKey] = run.RowKey },
                }).WonAsync()));
            if (removed.Concat(written).All(won => won))
            {
                return;
            }
        }
    }

    public async Task DeleteAsync(JobRow run)
    {
        if (run.Source == JobSource.Drop)
        {
            var container = await account.ContainerAsync(StorageNames.ResultsContainer);
            await Task.WhenAll((await ListAsync(container, run)).Values.Where(blob => RunIdOf(blob) == run.RowKey).Select(blob => TryDeleteAsync(container, blob)));
        }
    }

    private static string FolderOf(JobRow run) =>
        run.Name.Length <= LongestFolderName ? $"{run.Name}/" : $"long-names/{StoredJson.Hash(run.Name)}/";

    // Not the deeper folders: those belong to files whose names only begin with this one's.
    private static async Task<Dictionary<string, BlobItem>> ListAsync(BlobContainerClient container, JobRow run) =>
        await container.GetBlobsByHierarchyAsync(BlobTraits.Metadata, BlobStates.None, "/", FolderOf(run), CancellationToken.None)
            .Where(item => item.IsBlob).Select(item => item.Blob).ToDictionaryAsync(blob => blob.Name);

    private static string? RunIdOf(BlobItem blob) => blob.Metadata?.FirstOrDefault(entry => entry.Key.Equals(RunIdKey, StringComparison.OrdinalIgnoreCase)).Value;

    private static Task<bool> TryDeleteAsync(BlobContainerClient container, BlobItem blob) =>
        container.DeleteBlobAsync(blob.Name, conditions: Blobs.Unchanged(blob.Properties.ETag)).WonAsync();
}
