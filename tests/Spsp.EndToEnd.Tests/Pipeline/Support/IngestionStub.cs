using System.Collections.Concurrent;
using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Spsp.Dev.Hosting;

namespace Spsp.EndToEnd.Tests.Pipeline;

/// <summary>Stands in for Application Insights on loopback, and keeps what it is sent.</summary>
internal sealed class IngestionStub : IAsyncDisposable
{
    private WebApplication? _server;

    public ConcurrentQueue<string> Paths { get; } = new();

    /// <summary>One line of JSON for each item.</summary>
    public ConcurrentQueue<string> Lines { get; } = new();

    public IEnumerable<JsonNode> Items(string type) =>
        Lines.Select(line => JsonNode.Parse(line)!["data"]!).Where(data => (string?)data["baseType"] == type).Select(data => data["baseData"]!);

    /// <summary>Returns a connection string whose every endpoint is this stub.</summary>
    public async Task<string> StartAsync()
    {
        _server = LoopbackServer.CreateBuilder(kestrel => kestrel.Listen(IPAddress.Loopback, 0)).Build();
        _server.Run(async context =>
        {
            Paths.Enqueue(context.Request.Path);
            using var reader = new StreamReader(new GZipStream(context.Request.Body, CompressionMode.Decompress));
            while (await reader.ReadLineAsync() is { } line)
            {
                Lines.Enqueue(line);
            }
        });
        await _server.StartAsync();
        var url = _server.Urls.Single();
        return $"InstrumentationKey={Guid.NewGuid()};IngestionEndpoint={url};LiveEndpoint={url};ProfilerEndpoint={url};SnapshotEndpoint={url}";
    }

    public ValueTask DisposeAsync() => _server?.DisposeAsync() ?? default;
}
