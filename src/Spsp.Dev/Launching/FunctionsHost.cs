using System.Diagnostics;
using Spsp.Dev.Hosting;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Launching;

/// <param name="Port">0 for any free port.</param>
/// <param name="Key">The function key that the development host is to demand, if any.</param>
internal sealed record HostRequest(string AppFolder, int Port, IReadOnlyDictionary<string, string> Settings, string? Key = null, Action<string>? OnLine = null);

/// <summary>A host process that runs the app: Core Tools or the development host.</summary>
internal sealed class FunctionsHost(ChildProcess process, Uri address, TimeSpan stopTime) : IAsyncDisposable
{
    // Core Tools stay up when the worker fails to start.
    private static readonly TimeSpan CoreToolsPatience = TimeSpan.FromMinutes(3);

    public ChildProcess Process => process;

    public Uri Address => address;

    public static Task<FunctionsHost> StartDevelopmentHostAsync(HostRequest request, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(Executables.Dotnet, [typeof(DevelopmentHost).Assembly.Location, DevelopmentHost.Verb, request.AppFolder, $"{request.Port}"]);
        start.Environment[DevelopmentHost.KeySetting] = request.Key;
        return StartAsync("The development host", start, request, TimeSpan.FromSeconds(10),
            async process => new Uri(await process.WaitForLineAsync(DevelopmentHost.ReadyPrefix, cancellation)));
    }

    /// <summary>Core Tools do not watch their input, so they are killed at once when the time comes.</summary>
    public static Task<FunctionsHost> StartCoreToolsAsync(string func, HostRequest request, CancellationToken cancellation)
    {
        var address = new Uri($"http://127.0.0.1:{Ports.Choose(request.Port)}/");
        var start = new ProcessStartInfo(func, ["start", "--script-root", request.AppFolder, "--port", $"{address.Port}"]);
        start.Environment["FUNCTIONS_CORE_TOOLS_TELEMETRY_OPTOUT"] = "1";
        return StartAsync("Core Tools", start, request, TimeSpan.Zero, async process =>
        {
            using var app = new AppClient(address, key: null);
            var clock = Stopwatch.StartNew();
            while (!await app.IsHealthyAsync(cancellation))
            {
                if (clock.Elapsed > CoreToolsPatience)
                {
                    throw new DevException("The app did not come up under Core Tools. Run again with --verbose to see why, or with --no-core-tools.");
                }

                await (process.Exited.IsCompleted ? throw await process.FailureAsync() : Task.Delay(250, cancellation));
            }

            return address;
        });
    }

    public async ValueTask DisposeAsync()
    {
        await process.StopAsync(stopTime);
        process.Dispose();
    }

    private static async Task<FunctionsHost> StartAsync(string name, ProcessStartInfo start, HostRequest request, TimeSpan stopTime, Func<ChildProcess, Task<Uri>> waitUntilReady)
    {
        start.WorkingDirectory = request.AppFolder;
        start.Environment["FUNCTIONS_WORKER_RUNTIME"] = "dotnet-isolated";
        start.Environment["AZURE_FUNCTIONS_ENVIRONMENT"] = "Development";

        // The Durable extension takes this name to mean Azure's Linux plan, and then writes its every trace to the console.
        start.Environment.Remove("CONTAINER_NAME");
        foreach (var variable in (string[])["no_proxy", "NO_PROXY"])
        {
            start.Environment[variable] = $"127.0.0.1,localhost,{Environment.GetEnvironmentVariable("no_proxy") ?? Environment.GetEnvironmentVariable("NO_PROXY")}";
        }

        foreach (var (setting, value) in request.Settings)
        {
            start.Environment[setting] = value;
        }

        var process = new ChildProcess(name, start, request.OnLine);
        try
        {
            return new(process, await waitUntilReady(process), stopTime);
        }
        catch
        {
            process.Dispose();
            throw;
        }
    }
}
