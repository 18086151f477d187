using Microsoft.Extensions.Logging;

namespace Spsp.Dev.Hosting.Worker;

/// <summary>Keeps one worker alive.</summary>
internal sealed class WorkerSupervisor(string appFolder, ILoggerFactory loggers) : IAsyncDisposable
{
    public const string ReadyPrefix = "Worker ready, process ";

    private static readonly TimeSpan RestartPause = TimeSpan.FromSeconds(0.5);

    private readonly WorkerEndpoint _endpoint = new();
    private readonly CancellationTokenSource _stopping = new();
    private volatile TaskCompletionSource<WorkerProcess> _next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Ends only on disposal, or with an error when a worker cannot start.</summary>
    public Task Supervising { get; private set; } = Task.CompletedTask;

    public async Task<WorkerProcess> StartAsync(CancellationToken cancellation)
    {
        await _endpoint.StartAsync();
        Supervising = SuperviseAsync();
        return await CurrentAsync(cancellation);
    }

    /// <summary>The living worker. During a restart, callers wait for the new one.</summary>
    public Task<WorkerProcess> CurrentAsync(CancellationToken cancellation) => _next.Task.WaitAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync();
        await Supervising.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await _endpoint.DisposeAsync();
        _stopping.Dispose();
    }

    private async Task SuperviseAsync()
    {
        while (true)
        {
            using var worker = new WorkerProcess(appFolder, _endpoint, loggers);
            try
            {
                await worker.LoadFunctionsAsync().WaitAsync(_stopping.Token);
            }
            catch (Exception error) when (error is WorkerFaultException or WorkerProcessExitException)
            {
                _next.SetException(new DevException($"The app did not start. {error.Message}"));
                await _next.Task;
            }

            _next.SetResult(worker);
            Console.WriteLine($"{ReadyPrefix}{worker.Id}");
            await worker.Exited.WaitAsync(_stopping.Token);
            _next = new(TaskCreationOptions.RunContinuationsAsynchronously);
            Console.WriteLine($"Worker process {worker.Id} exited; starting another.");
            await Task.Delay(RestartPause, _stopping.Token);
        }
    }
}
