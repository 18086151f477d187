using System.Text.Json;
using System.Text.Json.Nodes;
using Spsp.Dev.Azurite;

namespace Spsp.Dev.Launching;

/// <summary>The environment variables that a host and the app are started with.</summary>
internal static class AppSettings
{
    public static string SampleFile => Path.Combine(Checkout.Root, "local.settings.sample.json");

    /// <summary>The user's own settings, or else the sample's. As under Core Tools, a variable that is already set wins.</summary>
    public static Dictionary<string, string> ForUser(StoragePorts storage)
    {
        var own = Path.Combine(Checkout.Root, "local.settings.json");
        var settings = Read(File.Exists(own) ? own : SampleFile);
        settings.TryAdd("AzureFunctionsJobHost__extensions__durableTask__maxConcurrentActivityFunctions", $"{Environment.ProcessorCount}");
        return OnStorage(storage, settings.ToDictionary(setting => setting.Key, setting => Environment.GetEnvironmentVariable(setting.Key) ?? setting.Value));
    }

    public static Dictionary<string, string> Read(string file)
    {
        try
        {
            var lenient = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
            var values = JsonNode.Parse(File.ReadAllText(file), documentOptions: lenient)?["Values"]?.AsObject() ?? [];
            return values.ToDictionary(setting => setting.Key, setting => setting.Value?.ToString() ?? "");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new DevException($"{file} is not a valid settings file: {error.Message}");
        }
    }

    /// <summary>Points the settings at the emulator that was started for them, whatever its ports.</summary>
    public static Dictionary<string, string> OnStorage(StoragePorts storage, Dictionary<string, string> settings)
    {
        var pointed = settings.ToDictionary(
            setting => setting.Key,
            setting => setting.Value.StartsWith("UseDevelopmentStorage=true", StringComparison.OrdinalIgnoreCase) ? storage.ConnectionString : setting.Value);
        pointed["AzureWebJobsStorage"] = storage.ConnectionString;
        return pointed;
    }
}
