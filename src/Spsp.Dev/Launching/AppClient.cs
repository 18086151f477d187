using System.Net.Http.Json;
using Spsp.Dev.Hosting.Http;

namespace Spsp.Dev.Launching;

internal sealed record RunState(string Id, string Status, int Trials, int TrialsDone, bool HasResult, string? Error, string? Fault)
{
    public bool HasEnded => Status is not ("queued" or "running");
}

/// <summary>The app's HTTP API, as far as following a run needs it.</summary>
internal sealed class AppClient(Uri address, string? key) : IDisposable
{
    private const int Attempts = 30;

    // The host ends a request that takes too long.
    private readonly HttpClient _http = CreateHttpClient(address, key, Timeout.InfiniteTimeSpan);

    public static HttpClient CreateHttpClient(Uri address, string? key, TimeSpan? timeout = null)
    {
        var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address, Timeout = timeout ?? TimeSpan.FromMinutes(2) };
        if (key is not null)
        {
            client.DefaultRequestHeaders.Add(RequestGuard.KeyHeader, key);
        }

        return client;
    }

    public async Task<bool> IsHealthyAsync(CancellationToken cancellation)
    {
        try
        {
            using var response = await _http.GetAsync("api/health", cancellation);
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    public async Task<IReadOnlyList<RunState>> RunsOfFileAsync(string name, CancellationToken cancellation) =>
        (await RetryAsync(() => _http.GetFromJsonAsync<RunPage>($"api/runs?name={Uri.EscapeDataString(name)}", cancellation), cancellation))!.Items;

    public async Task<RunState> RunAsync(string id, CancellationToken cancellation) =>
        (await RetryAsync(() => _http.GetFromJsonAsync<RunState>($"api/runs/{id}", cancellation), cancellation))!;

    public Task<byte[]> ResultAsync(string id, CancellationToken cancellation) =>
        RetryAsync(() => _http.GetByteArrayAsync($"api/runs/{id}/result", cancellation), cancellation);

    public void Dispose() => _http.Dispose();

    // A request fails while a dead worker is being replaced, but the run goes on.
    private static async Task<T> RetryAsync<T>(Func<Task<T>> request, CancellationToken cancellation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return await request();
            }
            catch (HttpRequestException error) when (attempt == Attempts || (int?)error.StatusCode < 500)
            {
                throw new DevException($"The app does not answer as it should: {error.Message} Run again with --verbose to see its log.");
            }
            catch (HttpRequestException)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }

    private sealed record RunPage(IReadOnlyList<RunState> Items);
}
