using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Spsp.Core.Model;
using Spsp.Formats.Reading;

namespace Spsp.Functions.Storage;

/// <summary>The container that users drop files into.</summary>
internal sealed class InstanceStore(StorageAccount account, PipelineSettings settings)
{
    private const int LongestBlobName = 1024;

    /// <summary>The file that a request names, with the options in its metadata.</summary>
    public async Task<(InputFile File, IEnumerable<KeyValuePair<string, string>> Options)> ReadNamedAsync(string name)
    {
        // A dot segment would be resolved as in any URL, and lead out of the container.
        if (name.Length is > 0 and <= LongestBlobName && !name.Any(char.IsControl) && !name.Split('/', '\\').Any(segment => segment is "" or "." or ".."))
        {
            var container = await account.ContainerAsync(StorageNames.InstancesContainer);
            await using var stored = await OpenAsync(container.GetBlobClient(name));
            if (stored is not null)
            {
                return (await stored.ReadAsync(settings.InputLimits), stored.Options);
            }
        }

        throw new InputException("instance", $"There is no file '{name}' in the container '{StorageNames.InstancesContainer}'; upload it there, or send it as the body.");
    }

    /// <summary>One version of a blob, not yet read; null if it has gone.</summary>
    public static async Task<StoredFile?> OpenAsync(BlobClient blob)
    {
        try
        {
            return new(blob.Name, await blob.DownloadStreamingAsync(new BlobDownloadOptions()));
        }
        catch (RequestFailedException error) when (error.IsMissing())
        {
            return null;
        }
    }
}
