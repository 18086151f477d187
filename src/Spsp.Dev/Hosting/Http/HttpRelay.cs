using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Extensions.DependencyInjection;
using Spsp.Dev.Hosting.Bindings;
using Spsp.Dev.Hosting.Worker;
using Yarp.ReverseProxy.Forwarder;

namespace Spsp.Dev.Hosting.Http;

/// <summary>Serves an HTTP function: the invocation goes to the worker over gRPC, and the request to its web server.</summary>
internal sealed class HttpRelay(WorkerSupervisor workers, Func<IJobHost> jobs) : IDisposable
{
    private static readonly ForwarderRequestConfig AzureTimeout = new() { ActivityTimeout = TimeSpan.FromSeconds(230) };

    private readonly HttpMessageInvoker _client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public async Task CallAsync(AppFunction function, HttpContext context)
    {
        var worker = await workers.CurrentAsync(context.RequestAborted);
        using var abandoned = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        var invocation = new HttpInvocation(Guid.NewGuid().ToString(), worker, context.Request.RouteValues, abandoned.Token);
        context.Request.Headers["x-ms-invocation-id"] = invocation.Id;

        var invoking = jobs().CallAsync(function.Name, new Dictionary<string, object> { [function.Trigger.Name] = invocation });
        var forwarder = context.RequestServices.GetRequiredService<IHttpForwarder>();
        if (await forwarder.SendAsync(context, worker.HttpAddress, _client, AzureTimeout) != ForwarderError.None)
        {
            await abandoned.CancelAsync();
        }

        // The SDK logs a failure. The worker's own answer to it is an empty 200, which Azure turns into an empty 500.
        await invoking.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!invoking.IsCompletedSuccessfully && !context.Response.HasStarted)
        {
            context.Response.Clear();
            context.Response.StatusCode = StatusCodes.Status500InternalServerError;
        }
    }

    public void Dispose() => _client.Dispose();
}
