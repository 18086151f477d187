using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Dev;

/// <summary>One host that demands a key, as in Azure. Its tests take turns, since some kill its worker.</summary>
public sealed class KeyedApp : IAsyncLifetime
{
    public const string Key = "a-test-key";

    private Stack? stack;

    internal AppHost Host { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        stack = await Stack.StartAsync();
        Host = await stack.StartHostAsync(new Dictionary<string, string> { ["AzureWebJobs.GetOpenApi.Disabled"] = "true" }, Key);
    }

    public ValueTask DisposeAsync() => stack?.DisposeAsync() ?? default;
}

[CollectionDefinition(nameof(KeyedApp))]
public sealed class KeyedAppTests : ICollectionFixture<KeyedApp>;
