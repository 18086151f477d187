using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Dev;

/// <summary>One host that demands a key, as in Azure. Its tests take turns, since some kill its worker.</summary>
public sealed class KeyedApp : IAsyncLifetime
{
    public const string Key = "a-test-key";

    private Stack? _stack;

    internal AppHost Host { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        _stack = await Stack.StartAsync();
        Host = await _stack.StartHostAsync(new Dictionary<string, string> { ["AzureWebJobs.GetOpenApi.Disabled"] = "true" }, Key);
    }

    public ValueTask DisposeAsync() => _stack?.DisposeAsync() ?? default;
}

[CollectionDefinition(nameof(KeyedApp))]
public sealed class KeyedAppTests : ICollectionFixture<KeyedApp>;
