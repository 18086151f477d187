using Spsp.Dev.Processes;

namespace Spsp.Dev.Launching;

/// <summary>The folder of one running copy: its storage and its host's log.</summary>
internal sealed class DataFolder : IDisposable
{
    private readonly string path;
    private readonly IDisposable? claim;

    private DataFolder(string path, IDisposable? claim) => (this.path, this.claim) = (path, claim);

    public string Storage => Path.Combine(path, "storage");

    public string HostLog => Path.Combine(path, "host.log");

    public static DataFolder Open(LaunchOptions options, Action<string> report)
    {
        if (options.DataFolder is { } chosen)
        {
            return TryClaim(chosen) ?? throw new DevException($"Another copy is using {chosen}. Stop it, or choose another folder with --data.");
        }

        if (!options.Once)
        {
            var usual = Path.Combine(Checkout.WorkFolder, "data");
            if (TryClaim(usual) is { } claimed)
            {
                return claimed;
            }

            report($"Another copy is using {usual}, so this one's runs will not be kept. To keep them, give --data DIR.");
        }

        return new(Directory.CreateTempSubdirectory("spsp-").FullName, claim: null);
    }

    public void Dispose()
    {
        if (claim is null)
        {
            Directory.Delete(path, recursive: true);
        }

        claim?.Dispose();
    }

    private static DataFolder? TryClaim(string path) => FileLock.TryTake(Path.Combine(path, "in-use.lock")) is { } claim ? new(path, claim) : null;
}
