using Spsp.Dev.Processes;

namespace Spsp.Dev.Launching;

/// <summary>The folder of one running copy: its storage and its host's log.</summary>
internal sealed class DataFolder : IDisposable
{
    private readonly string _path;
    private readonly IDisposable? _claim;

    private DataFolder(string path, IDisposable? claim) => (_path, _claim) = (path, claim);

    public string Storage => Path.Combine(_path, "storage");

    public string HostLog => Path.Combine(_path, "host.log");

    public static DataFolder Open(LaunchOptions options, Action<string> report)
    {
        if (options.DataFolder is { } chosen)
        {
            return File.Exists(chosen) ? throw new DevException($"{chosen} is a file; give --data a folder, new or existing.")
                : TryClaim(chosen) ?? throw new DevException($"Another copy is using {chosen}. Stop it, or choose another folder with --data.");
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
        if (_claim is null)
        {
            Directory.Delete(_path, recursive: true);
        }

        _claim?.Dispose();
    }

    private static DataFolder? TryClaim(string path) => FileLock.TryTake(Path.Combine(path, "in-use.lock")) is { } claim ? new(path, claim) : null;
}
