using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Spsp.Dev;
using Spsp.Dev.Hosting.Bindings;
using Spsp.Dev.Hosting.Http;
using Spsp.Dev.Launching;

namespace Spsp.EndToEnd.Tests.Dev;

/// <summary>Routing and guards, with functions that answer with their own name.</summary>
public sealed class FrontDoorTests : IAsyncLifetime
{
    private const string Key = "secret";

    private readonly FrontDoor _door = new(port: 0, Key);

    public async ValueTask InitializeAsync()
    {
        AppFunction[] functions =
        [
            Function("Newest", "items/newest"),
            Function("AnyItem", "items/{id}"),
            Function("Root", "{ignored:maxlength(0)?}"),
            Function("Unrouted", route: null),
            Function("Locked", "locked", "Function"),
        ];
        _door.MapFunctions(HttpRoute.Of(functions, prefix: ""), (function, context) => context.Response.WriteAsync(function.Name));
        _door.MapHostRoute(ManualTimers.Route, (name, context) => context.Response.WriteAsync(name));
        await _door.ListenAsync();
        _door.Open();
    }

    public ValueTask DisposeAsync() => _door.DisposeAsync();

    [Theory]
    [InlineData("/", "Root")]
    [InlineData("/items/7", "AnyItem")]
    [InlineData("/items/newest", "AnyItem")]
    [InlineData("/unrouted", "Unrouted")]
    public async Task Request_ToARoute_ReachesTheFirstMatchByName(string path, string function) =>
        Assert.Equal((HttpStatusCode.OK, function), await SendAsync("GET", path));

    [Theory]
    [InlineData("GET", "/nothing")]
    [InlineData("GET", "/favicon.ico")]
    [InlineData("HEAD", "/")]
    [InlineData("POST", "/items/7")]
    public async Task Request_WithAnUnlistedPathOrMethod_Gets404(string method, string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await SendAsync(method, path)).Status);

    [Theory]
    [InlineData("Host", "other.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost.other.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "localhost:{port}", HttpStatusCode.OK)]
    [InlineData("Origin", "https://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:{port}", HttpStatusCode.OK)]
    public async Task Request_NamingASite_PassesOnlyForOurOwn(string header, string value, HttpStatusCode expected) =>
        Assert.Equal(expected, (await SendAsync("GET", "/", (header, value.Replace("{port}", $"{_door.Address.Port}", StringComparison.Ordinal)))).Status);

    [Theory]
    [InlineData("/locked", null, HttpStatusCode.Unauthorized)]
    [InlineData("/locked", "wrong", HttpStatusCode.Unauthorized)]
    [InlineData("/locked", Key, HttpStatusCode.OK)]
    [InlineData("/locked?code=wrong", null, HttpStatusCode.Unauthorized)]
    [InlineData("/locked?code=" + Key, null, HttpStatusCode.OK)]
    [InlineData("/admin/functions/Timer", null, HttpStatusCode.Unauthorized)]
    [InlineData("/admin/functions/Timer", Key, HttpStatusCode.OK)]
    public async Task Request_ToAKeyedRoute_NeedsTheKey(string path, string? key, HttpStatusCode expected) =>
        Assert.Equal(expected, (await SendAsync("GET", path, key is null ? [] : [(RequestGuard.KeyHeader, key)])).Status);

    [Theory]
    [InlineData("/")]
    [InlineData("admin/runs")]
    [InlineData("runtime")]
    public void HttpRoute_ThatAzureRefuses_IsRefused(string route) =>
        Assert.Contains($"'{route}'", Assert.Throws<DevException>(() => HttpRoute.Of([Function("Bad", route)], prefix: "")).Message, StringComparison.Ordinal);

    [Fact]
    public void HttpRoute_WithAPrefix_LiesUnderIt() =>
        Assert.Equal("api/admin", Assert.Single(HttpRoute.Of([Function("Fine", "admin")], prefix: "api")).Template);

    [Fact]
    public void Address_Always_IsLoopback() => Assert.Equal("127.0.0.1", _door.Address.Host);

    private static AppFunction Function(string name, string? route, string authLevel = "Anonymous") =>
        new(name, [new(new JsonObject { ["type"] = "httpTrigger", ["route"] = route, ["authLevel"] = authLevel, ["methods"] = new JsonArray("get") })]);

    private async Task<(HttpStatusCode Status, string Body)> SendAsync(string method, string path, params (string Name, string Value)[] headers)
    {
        using var client = AppClient.CreateHttpClient(_door.Address, key: null);
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        using var response = await client.SendAsync(request, TestContext.Current.CancellationToken);
        return (response.StatusCode, await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken));
    }
}
