using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Spsp.Dev.Hosting.Worker;
using Spsp.Dev.Launching;

namespace Spsp.EndToEnd.Tests.Harness;

/// <summary>The development host running the built app, with ways to make it fail.</summary>
internal sealed class AppHost : IDisposable
{
    private readonly ConcurrentQueue<string> _log;
    private readonly HostRequest _request;
    private FunctionsHost _host;

    private AppHost(FunctionsHost host, HostRequest request, ConcurrentQueue<string> log)
    {
        (_host, _request, _log) = (host, request, log);
        Http = AppClient.CreateHttpClient(host.Address, request.Key);
    }

    public Uri Address => _host.Address;

    /// <summary>Sends the host's key, if it has one. It stays valid over restarts.</summary>
    public HttpClient Http { get; }

    /// <summary>All that the host and its workers have written, over all restarts.</summary>
    public string Log => string.Join('\n', _log);

    public int WorkerId =>
        int.Parse(_log.Last(line => line.StartsWith(WorkerSupervisor.ReadyPrefix, StringComparison.Ordinal))[WorkerSupervisor.ReadyPrefix.Length..], CultureInfo.InvariantCulture);

    public static async Task<AppHost> StartAsync(HostRequest request)
    {
        var log = new ConcurrentQueue<string>();
        var logged = request with { OnLine = log.Enqueue };
        var host = await LaunchAsync(logged);
        return new(host, logged with { Port = host.Address.Port }, log);
    }

    /// <summary><c>kill -9</c> of the worker alone. The host starts another.</summary>
    public void KillWorker()
    {
        using var worker = Process.GetProcessById(WorkerId);
        worker.Kill();
    }

    /// <summary><c>kill -9</c> of the host and its worker.</summary>
    public void Kill() => _host.Process.Kill();

    /// <summary>Stops the host in order, as SIGTERM does.</summary>
    public Task StopAsync() => _host.Process.StopAsync(TimeSpan.FromSeconds(20));

    /// <summary>Kills the host if it still runs, and starts it with the same port and settings.</summary>
    public async Task RestartAsync()
    {
        _host.Process.Dispose();
        _host = await LaunchAsync(_request);
    }

    public void Dispose()
    {
        _host.Process.Dispose();
        Http.Dispose();
    }

    private static async Task<FunctionsHost> LaunchAsync(HostRequest request)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        return await FunctionsHost.StartDevelopmentHostAsync(request, patience.Token);
    }
}
