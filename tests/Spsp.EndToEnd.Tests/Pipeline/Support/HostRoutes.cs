using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Pipeline;

/// <summary>The Functions host's own routes, which Azure calls and a user does not.</summary>
internal static class HostRoutes
{
    public static async Task RunWatchdogAsync(this App app) => (await app.PostAsync("admin/functions/Watchdog", JsonContent.Create(new { }))).EnsureSuccessStatusCode();

    /// <summary>What Event Grid sends for an upload.</summary>
    public static async Task AnnounceAsync(this App app, string name)
    {
        var blob = app.Stack.Blobs.GetBlobContainerClient("instances").GetBlobClient(name);
        var version = (await blob.GetPropertiesAsync()).Value.ETag.ToString().Trim('"');
        var data = new { Api = "PutBlob", BlobType = "BlockBlob", ETag = version, Url = blob.Uri.AbsoluteUri };
        var content = JsonContent.Create(new[] { new { Id = Guid.NewGuid(), EventType = "Microsoft.Storage.BlobCreated", Data = data } });
        content.Headers.Add("aeg-event-type", "Notification");
        (await app.PostAsync("runtime/webhooks/blobs?functionName=Host.Functions.IngestEvent", content)).EnsureSuccessStatusCode();
    }

    /// <summary>The status of a job's orchestration; null once it has no history.</summary>
    public static async Task<string?> OrchestrationAsync(this App app, string id) => (string?)(await app.OrchestrationRecordAsync(id))?["runtimeStatus"];

    public static async Task<JsonNode?> OrchestrationRecordAsync(this App app, string id)
    {
        using var response = await app.GetAsync(UrlOf(id));
        return response.StatusCode == HttpStatusCode.NotFound ? null : JsonNode.Parse(await response.Content.ReadAsStringAsync(), new() { PropertyNameCaseInsensitive = true });
    }

    public static async Task TerminateAsync(this App app, Job job)
    {
        (await app.PostAsync($"{UrlOf(job.Id)}/terminate?reason=test")).EnsureSuccessStatusCode();
        await Wait.UntilAsync(async () => await app.OrchestrationAsync(job.Id) == "Terminated");
    }

    public static async Task PurgeAsync(this App app, Job job) => (await app.DeleteAsync(UrlOf(job.Id))).EnsureSuccessStatusCode();

    private static string UrlOf(string id) => $"runtime/webhooks/durabletask/instances/{id}";
}
