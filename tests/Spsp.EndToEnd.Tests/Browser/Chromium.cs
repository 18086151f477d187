using Microsoft.Playwright;
using Spsp.Dev.Processes;

namespace Spsp.EndToEnd.Tests.Browser;

/// <summary>The machine's own Chromium, Chrome or Edge. Nothing is downloaded.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Commands = ["chromium", "google-chrome", "chromium-browser", "microsoft-edge"];

    private static readonly string[] UsualPlaces =
    [
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        @"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    ];

    // Nothing but loopback resolves, so neither the browser nor the page can reach out.
    private static readonly string[] Offline =
        ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>Skips the test where there is no browser, unless SPSP_REQUIRE_BROWSER is set.</summary>
    internal async Task<IBrowser> OpenAsync()
    {
        var path = Environment.GetEnvironmentVariable("SPSP_BROWSER") ?? Commands.Select(Executables.Find).Concat(UsualPlaces).FirstOrDefault(File.Exists);
        if (path is null)
        {
            const string Reason = "No Chromium, Chrome or Edge was found; install one, or set SPSP_BROWSER to its path.";
            Assert.True(string.IsNullOrEmpty(Environment.GetEnvironmentVariable("SPSP_REQUIRE_BROWSER")), Reason);
            Assert.Skip(Reason);
        }

        _playwright ??= await Playwright.CreateAsync();
        return _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Offline });
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? default);
        _playwright?.Dispose();
    }
}
