using System.Diagnostics;
using System.Security.Cryptography;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Azurite;

/// <summary>Installs the pinned Azurite, once for all checkouts of a user.</summary>
internal static class AzuriteInstaller
{
    private const int OldestNode = 18;
    private const string Script = "start.mjs";
    private const string LockFile = "package-lock.json";

    public static async Task<string> FindNodeAsync(CancellationToken cancellation)
    {
        var node = Executables.Find("node") ?? throw NeedsNode("'node' is not on the PATH");
        var version = string.Concat(await ChildProcess.RunAsync("Node.js", new ProcessStartInfo(node, "--version"), cancellation));
        return Version.TryParse(version.TrimStart('v'), out var parsed) && parsed.Major < OldestNode ? throw NeedsNode($"this is {version}") : node;
    }

    /// <returns>The script that starts Azurite.</returns>
    public static async Task<string> InstallAsync(Action<string> report, CancellationToken cancellation)
    {
        var cache = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.Create);
        var pin = Convert.ToHexStringLower(SHA256.HashData(Resource(LockFile)))[..12];
        var folder = Path.Combine(cache.Length > 0 ? cache : Checkout.WorkFolder, "spsp", $"azurite-{pin}");
        var installed = Path.Combine(folder, "installed");
        using var installing = await FileLock.TakeAsync(Path.Combine(folder, "install.lock"), cancellation);
        foreach (var name in (string[])["package.json", LockFile, Script])
        {
            var path = Path.Combine(folder, name);
            if (!File.Exists(path) || !File.ReadAllBytes(path).SequenceEqual(Resource(name)))
            {
                await File.WriteAllBytesAsync(path, Resource(name), cancellation);
            }
        }

        if (!File.Exists(installed))
        {
            report($"Installing Azurite in {folder}. This happens once, and takes about a minute.");
            var npm = Executables.Find("npm") ?? throw NeedsNode("its 'npm' is not on the PATH");
            var install = new ProcessStartInfo(npm, "ci --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error") { WorkingDirectory = folder };
            await ChildProcess.RunAsync("Installing Azurite", install, cancellation);
            await File.WriteAllTextAsync(installed, "", cancellation);
        }

        return Path.Combine(folder, Script);
    }

    private static DevException NeedsNode(string problem) =>
        new($"The storage emulator needs Node.js {OldestNode} or later, but {problem}. Install it from https://nodejs.org, or use `spsp solve`, which needs no storage.");

    private static byte[] Resource(string name)
    {
        using var resource = typeof(AzuriteInstaller).Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
