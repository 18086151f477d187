using Microsoft.Azure.WebJobs;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Spsp.Dev.Hosting.Bindings;
using Spsp.Dev.Hosting.Http;
using Spsp.Dev.Hosting.Worker;

namespace Spsp.Dev.Hosting;

/// <summary>A Functions host for machines without Core Tools. It is a process of its own, whose environment holds the app's settings.</summary>
internal static class DevelopmentHost
{
    public const string Verb = "development-host";
    public const string KeySetting = "SPSP_DEV_FUNCTION_KEY";
    public const string ReadyPrefix = "Development host ready at ";

    private static readonly TimeSpan StopTime = TimeSpan.FromSeconds(5);

    /// <summary>Serves until it is cancelled or its standard input closes, as it does when the parent process dies.</summary>
    public static async Task RunAsync(string appFolder, int port, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var orphaned = Task.Factory.StartNew(Console.In.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var serving = ServeAsync(appFolder, port, stop.Token);
        await Task.WhenAny(serving, orphaned);
        await stop.CancelAsync();
        try
        {
            await serving;
        }
        catch (OperationCanceledException)
        {
            // That is how serving ends.
        }
    }

    private static async Task ServeAsync(string appFolder, int port, CancellationToken stop)
    {
        var configuration = new HostConfiguration(appFolder);
        using var loggers = LoggerFactory.Create(logging => TriggerHost.ConfigureLogging(logging, configuration));
        await using var workers = new WorkerSupervisor(appFolder, loggers);
        var functions = (await workers.StartAsync(stop)).Functions.Where(function => !configuration.IsDisabled(function.Name)).Select(AppFunction.From).ToList();

        await using var frontDoor = new FrontDoor(port, configuration.All[KeySetting] is { Length: > 0 } key ? key : null);
        var webHooks = new WebHooks(() => frontDoor.Address);
        var proxies = new FunctionProxies(functions, new Dispatcher(functions, workers, configuration.FunctionTimeout));
        var triggers = TriggerHost.Create(configuration, proxies, webHooks);
        var jobs = triggers.Services.GetRequiredService<IJobHost>;
        using var relay = new HttpRelay(workers, jobs);

        frontDoor.MapFunctions(HttpRoute.Of(functions, configuration.RoutePrefix), relay.CallAsync);
        frontDoor.MapHostRoute(WebHooks.Route, webHooks.HandleAsync);
        frontDoor.MapHostRoute(ManualTimers.Route, new ManualTimers(functions, jobs).HandleAsync);
        await frontDoor.ListenAsync();
        await triggers.StartAsync(stop);
        frontDoor.Open();
        Console.WriteLine($"{ReadyPrefix}{frontDoor.Address}");
        try
        {
            await workers.Supervising.WaitAsync(stop);
        }
        finally
        {
            // Stopping gives up the storage leases, so that the next start need not wait for them.
            // Where storage has gone first it would block for minutes, as would disposing, which the exit makes needless.
            await Task.WhenAny(Task.Run(() => triggers.StopAsync(CancellationToken.None), CancellationToken.None), Task.Delay(StopTime, CancellationToken.None));
        }
    }
}
