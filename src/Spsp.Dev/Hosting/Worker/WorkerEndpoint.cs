using System.Collections.Concurrent;
using System.Net;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Spsp.Dev.Hosting.Worker.Protocol;

namespace Spsp.Dev.Hosting.Worker;

/// <summary>The gRPC service that a worker calls once it has started.</summary>
internal sealed class WorkerEndpoint : FunctionRpc.FunctionRpcBase, IAsyncDisposable
{
    private readonly ConcurrentDictionary<string, WorkerChannel> _expected = new();
    private readonly WebApplication _server;

    public WorkerEndpoint()
    {
        var builder = LoopbackServer.CreateBuilder(kestrel => kestrel.Listen(IPAddress.Loopback, 0, listener => listener.Protocols = HttpProtocols.Http2));
        builder.Services.AddSingleton(this).AddGrpc(grpc => grpc.MaxReceiveMessageSize = null);
        _server = builder.Build();
        _server.MapGrpcService<WorkerEndpoint>();
    }

    public string Address => _server.Urls.Single();

    public Task StartAsync() => _server.StartAsync();

    /// <summary>The id to give to the one worker that may use this channel.</summary>
    public string Expect(WorkerChannel channel)
    {
        var id = Guid.NewGuid().ToString();
        _expected[id] = channel;
        return id;
    }

    public override async Task EventStream(IAsyncStreamReader<Envelope> requestStream, IServerStreamWriter<Envelope> responseStream, ServerCallContext context)
    {
        if (!await requestStream.MoveNext() || requestStream.Current.StartStream is not { } start || !_expected.TryRemove(start.WorkerId, out var channel))
        {
            return;
        }

        await Task.WhenAny(SendAsync(), ReceiveAsync());
        channel.Close();

        async Task SendAsync()
        {
            await foreach (var message in channel.Outgoing(context.CancellationToken))
            {
                await responseStream.WriteAsync(message);
            }
        }

        async Task ReceiveAsync()
        {
            await foreach (var message in requestStream.ReadAllAsync())
            {
                channel.Receive(message);
            }
        }
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();
}
