using System.Text.Json.Nodes;
using Spsp.Dev.Azurite;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Launching;

/// <summary>Starts storage and a host, runs the file if there is one, and stops them in reverse order.</summary>
internal sealed class Launcher(LaunchOptions options)
{
    public async Task<int> RunAsync(CancellationToken cancellation)
    {
        // What the user has to mend is found before the slow steps.
        _ = Ports.Choose(options.Port);
        _ = await AzuriteInstaller.FindNodeAsync(cancellation);
        using var data = DataFolder.Open(options, Report);

        var appFolder = await PrepareAsync(cancellation);
        await using var azurite = await AzuriteServer.StartAsync(data.Storage, StoragePorts.Usual, Report, cancellation);
        await using var log = new StreamWriter(new FileStream(data.HostLog, FileMode.Create, FileAccess.Write, FileShare.Read)) { AutoFlush = true };
        var request = new HostRequest(appFolder, options.Port, AppSettings.ForUser(azurite.Ports), options.Key, line =>
        {
            log.WriteLine(line);
            if (options.Verbose)
            {
                Report(line);
            }
        });
        await using var host = await StartHostAsync(request, cancellation);
        if (!options.Once)
        {
            Report($"Storage: {(azurite.Ports == StoragePorts.Usual ? "UseDevelopmentStorage=true" : azurite.Ports.ConnectionString)}");
            Report($"Log: {data.HostLog}");
        }

        var serving = ServeAsync(azurite.Ports, host.Address, cancellation);
        var failures = (Task<DevException>[])[azurite.Process.FailureAsync(), host.Process.FailureAsync()];
        var first = await Task.WhenAny([serving, .. failures]);
        cancellation.ThrowIfCancellationRequested();
        return first is Task<DevException> failure ? throw await failure : await serving;
    }

    private static void Report(string line) => Console.Error.WriteLine(line);

    private async Task<string> PrepareAsync(CancellationToken cancellation)
    {
        if (options.AppFolder is { } built)
        {
            return built;
        }

        Report("Building the app.");
        var building = AppBuilder.BuildAsync(cancellation);
        await Task.WhenAll(building, AzuriteInstaller.InstallAsync(Report, cancellation));
        return await building;
    }

    private Task<FunctionsHost> StartHostAsync(HostRequest request, CancellationToken cancellation)
    {
        var func = options is { NoCoreTools: false, Key: null } ? Executables.Find("func") : null;
        Report(func is null
            ? "Starting the development host."
            : "Starting Azure Functions Core Tools. They check no keys and may answer other machines too; --no-core-tools serves this one alone.");
        return func is null ? FunctionsHost.StartDevelopmentHostAsync(request, cancellation) : FunctionsHost.StartCoreToolsAsync(func, request, cancellation);
    }

    private async Task<int> ServeAsync(StoragePorts storage, Uri address, CancellationToken cancellation)
    {
        using var app = new AppClient(address, options.Key);
        if (options.File is { } file)
        {
            var run = await new FileDrop(storage, app, Report).RunAsync(file, options.RunOptions, cancellation);
            var exitCode = run.HasResult ? await PrintAsync(storage, app, run, cancellation) : PrintError(run);
            if (options.Once)
            {
                return exitCode;
            }
        }

        Report($"Serving the page and the API at {address} (Ctrl-C stops it).");
        await Task.Delay(Timeout.Infinite, cancellation);
        return ExitCode.Success;
    }

    private async Task<int> PrintAsync(StoragePorts storage, AppClient app, RunState run, CancellationToken cancellation)
    {
        var json = await app.ResultAsync(run.Id, cancellation);
        var result = JsonNode.Parse(json)!;
        if (options.Json)
        {
            await using var output = Console.OpenStandardOutput();
            await output.WriteAsync(json, cancellation);
        }
        else
        {
            var schedule = await StoredSchedule.ReadAsync(storage, run.Id, cancellation);
            Console.WriteLine(string.Join(Environment.NewLine, ResultText.Lines(result, schedule)));
        }

        return (bool)result["best"]!["feasible"]! ? ExitCode.Success : ExitCode.NoSchedule;
    }

    private static int PrintError(RunState run)
    {
        Report($"Run {run.Id}: {run.Status}.");
        foreach (var line in (run.Error ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            Report(ResultText.Printable(line));
        }

        return run is { Status: "rejected", Fault: not "impossible" } ? ExitCode.BadInput : ExitCode.NoSchedule;
    }
}
