using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Spsp.Dev.Hosting.Bindings;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Hosting.Http;

/// <summary>The host's web server: it guards and routes requests, and leaves the answer to others.</summary>
internal sealed class FrontDoor : IAsyncDisposable
{
    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly WebApplication _server;
    private readonly int _port;
    private readonly string? _key;

    /// <param name="key">The function key to demand, or null to demand none, as Core Tools do.</param>
    public FrontDoor(int port, string? key)
    {
        (_port, _key) = (port, key);
        var builder = LoopbackServer.CreateBuilder(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = null;
        });
        builder.Services.AddHttpForwarder();
        _server = builder.Build();
        _server.Use(async (context, next) =>
        {
            if (!RequestGuard.IsLocal(context.Request))
            {
                context.Response.StatusCode = StatusCodes.Status403Forbidden;
                await context.Response.WriteAsync("The development host answers only requests to localhost, and no other site's pages.");
                return;
            }

            await _opened.Task.WaitAsync(context.RequestAborted);
            await next(context);
        });
    }

    public Uri Address => new(_server.Urls.Single());

    public void MapFunctions(IReadOnlyList<HttpRoute> routes, Func<AppFunction, HttpContext, Task> call)
    {
        foreach (var (order, route) in routes.Index())
        {
            _server.Map(route.Template, Keyed(route.NeedsKey, context => call(route.Function, context)))
                .WithMetadata(new HttpMethodMetadata(route.Methods))
                .WithOrder(order);
        }
    }

    /// <summary>A route of the host's own, whose template has a <c>{name}</c>.</summary>
    public void MapHostRoute(string template, Func<string, HttpContext, Task> handle) =>
        _server.Map(template, Keyed(true, context => handle($"{context.GetRouteValue("name")}", context))).WithOrder(-1);

    /// <summary>Takes the port. Requests wait until <see cref="Open"/>.</summary>
    public async Task ListenAsync()
    {
        // Without this, a method that is not listed would get 405 where Azure gives 404.
        _server.MapFallback("{**path}", context => Results.NotFound().ExecuteAsync(context));
        try
        {
            await _server.StartAsync();
        }
        catch (IOException)
        {
            throw Ports.Taken(_port);
        }
    }

    public void Open() => _opened.SetResult();

    public ValueTask DisposeAsync() => _server.DisposeAsync();

    private RequestDelegate Keyed(bool needsKey, RequestDelegate handle) => context =>
        needsKey && _key is not null && !RequestGuard.Carries(context.Request, _key) ? Results.Unauthorized().ExecuteAsync(context) : handle(context);
}
