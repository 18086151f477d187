using System.Diagnostics;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Azurite;

/// <summary>Microsoft's storage emulator, on loopback.</summary>
internal sealed class AzuriteServer(ChildProcess process, StoragePorts ports) : IAsyncDisposable
{
    public ChildProcess Process => process;

    public StoragePorts Ports => ports;

    /// <param name="dataFolder">Null keeps everything in memory.</param>
    /// <param name="wanted">Where any of these ports is taken, free ones are used instead.</param>
    public static async Task<AzuriteServer> StartAsync(string? dataFolder, StoragePorts wanted, Action<string> report, CancellationToken cancellation)
    {
        var node = await AzuriteInstaller.FindNodeAsync(cancellation);
        var script = await AzuriteInstaller.InstallAsync(report, cancellation);
        string[] storage = dataFolder is null ? ["--inMemoryPersistence"] : ["--location", Directory.CreateDirectory(dataFolder).FullName];
        try
        {
            return await StartOnAsync(wanted.All.All(Processes.Ports.IsFree) ? wanted : StoragePorts.AnyFree);
        }
        catch (DevException error) when (error.Message.Contains("EADDRINUSE", StringComparison.Ordinal))
        {
            // Another copy took the ports in the meantime.
            return await StartOnAsync(StoragePorts.AnyFree);
        }

        async Task<AzuriteServer> StartOnAsync(StoragePorts ports)
        {
            var process = new ChildProcess("Azurite", new ProcessStartInfo(node,
            [
                script, "--silent", "--skipApiVersionCheck", "--disableTelemetry", .. storage,
                "--blobHost", "127.0.0.1", "--blobPort", $"{ports.Blob}",
                "--queueHost", "127.0.0.1", "--queuePort", $"{ports.Queue}",
                "--tableHost", "127.0.0.1", "--tablePort", $"{ports.Table}",
            ]));
            try
            {
                return new(process, new(await PortOfAsync("Blob"), await PortOfAsync("Queue"), await PortOfAsync("Table")));
            }
            catch
            {
                process.Dispose();
                throw;
            }

            async Task<int> PortOfAsync(string service) =>
                new Uri(await process.WaitForLineAsync($"{service} service is successfully listening at ", cancellation)).Port;
        }
    }

    /// <summary>Lets Azurite save its data first.</summary>
    public async ValueTask DisposeAsync()
    {
        await process.StopAsync(TimeSpan.FromSeconds(12));
        process.Dispose();
    }
}
