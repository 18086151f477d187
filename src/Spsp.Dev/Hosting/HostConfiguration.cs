using Microsoft.Extensions.Configuration;

namespace Spsp.Dev.Hosting;

/// <summary>The app's settings, which are environment variables, and its host.json with their overrides.</summary>
internal sealed class HostConfiguration
{
    private const string HostJsonSection = "AzureWebJobs";

    public HostConfiguration(string appFolder)
    {
        var hostJson = new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(appFolder, "host.json"))
            .AddEnvironmentVariables("AzureFunctionsJobHost__")
            .Build();
        All = new ConfigurationBuilder()
            .AddInMemoryCollection(hostJson.AsEnumerable().Select(entry => KeyValuePair.Create($"{HostJsonSection}:{entry.Key}", entry.Value)))
            .AddEnvironmentVariables()
            .Build();
    }

    /// <summary>Laid out as the WebJobs SDK and its extensions expect.</summary>
    public IConfiguration All { get; }

    public IConfiguration HostJson => All.GetSection(HostJsonSection);

    public string RoutePrefix => HostJson["extensions:http:routePrefix"] ?? "api";

    public TimeSpan FunctionTimeout =>
        HostJson["functionTimeout"] == "-1" ? Timeout.InfiniteTimeSpan : HostJson.GetValue("functionTimeout", TimeSpan.FromMinutes(30));

    public bool IsDisabled(string function) =>
        (All[$"AzureWebJobs.{function}.Disabled"] ?? All[$"AzureWebJobs_{function}_Disabled"])?.ToUpperInvariant() is "TRUE" or "1";
}
