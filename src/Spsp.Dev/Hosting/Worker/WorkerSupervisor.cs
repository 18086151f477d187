using Microsoft.Extensions.Logging;

namespace Spsp.Dev.Hosting.Worker;

/// <summary>Keeps one worker alive.</summary>
internal sealed class WorkerSupervisor(string appFolder, ILoggerFactory loggers) : IAsyncDisposable
{
    public const string ReadyPrefix = "Worker ready, process ";

    private static readonly TimeSpan RestartPause = TimeSpan.FromSeconds(0.5);

    private readonly WorkerEndpoint endpoint = new();
    private readonly CancellationTokenSource stopping = new();
    private volatile TaskCompletionSource<WorkerProcess> next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Ends only on disposal, or with an error when a worker cannot start.</summary>
    public Task Supervising { get; private set; } = Task.CompletedTask;

    public async Task<WorkerProcess> StartAsync(CancellationToken cancellation)
    {
        await endpoint.StartAsync();
        Supervising = SuperviseAsync();
        return await CurrentAsync(cancellation);
    }

    /// <summary>The living worker. During a restart, callers wait for the new one.</summary>
    public Task<WorkerProcess> CurrentAsync(CancellationToken cancellation) => next.Task.WaitAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await Supervising.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await endpoint.DisposeAsync();
        stopping.Dispose();
    }

    private async Task SuperviseAsync()
    {
        while (true)
        {
            using var worker = new WorkerProcess(appFolder, endpoint, loggers);
            try
            {
                await worker.LoadFunctionsAsync().WaitAsync(stopping.Token);
            }
            catch (Exception error) when (error is WorkerFaultException or WorkerProcessExitException)
            {
                next.SetException(new DevException($"The app did not start. {error.Message}"));
                await next.Task;
            }

            next.SetResult(worker);
            Console.WriteLine($"{ReadyPrefix}{worker.Id}");
            await worker.Exited.WaitAsync(stopping.Token);
            next = new(TaskCreationOptions.RunContinuationsAsynchronously);
            Console.WriteLine($"Worker process {worker.Id} exited; starting another.");
            await Task.Delay(RestartPause, stopping.Token);
        }
    }
}
