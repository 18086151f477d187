using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Spsp.Dev.Hosting;
using Spsp.Dev.Launching;
using Spsp.Dev.Processes;
using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Dev;

public sealed class LauncherTests : IDisposable
{
    private const string Sample = "samples/small.conf";

    private readonly string _folder = Directory.CreateTempSubdirectory("spsp-test-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task Once_TwoCopiesSideBySide_GiveOnlyTheResultAndOnlyTheMend()
    {
        var badFile = Path.Combine(_folder, "no tasks #1.conf");
        await File.WriteAllTextAsync(badFile, "task.number=many\n", TestContext.Current.CancellationToken);
        using var good = new DevProcess([Sample, "--once", "--json", "--option", "trials=3"]);
        using var bad = new DevProcess([badFile, "--once", "--json"]);

        var (exitCode, output) = await good.EndAsync();
        Assert.True(exitCode == 0, good.Messages);
        var result = JsonNode.Parse(output)!;
        Assert.True((bool)result["best"]!["feasible"]!);
        Assert.Equal(3, (int)result["statistics"]!["trials"]!);

        Assert.Equal((2, ""), await bad.EndAsync());
        Assert.Contains("task.number", bad.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Serving_EndedBySigtermOrKill_LeavesNoProcessAndKeepsItsRuns()
    {
        SkipWithoutSignals();
        using var first = new DevProcess([Sample, "--data", _folder, "--option", "trials=2"]);
        var run = await OnlyRunAsync(await first.ServingAsync());
        await AssertRefusedAsync(["--data", _folder], "Another copy is using");
        var children = await first.DescendantsAsync();
        Assert.Equal(3, children.Count);

        await first.SignalAsync("TERM");
        var (exitCode, output) = await first.EndAsync();
        Assert.Equal(0, exitCode);
        Assert.Matches(@"(?s)^Task +Start +Finish +Team.*\(\d+%\).*Feasible", output);
        Assert.False(await DevProcess.AnyLivesAsync(children));

        using var second = new DevProcess(["--data", _folder]);
        Assert.Equal(run with { Status = "completed" }, await OnlyRunAsync(await second.ServingAsync()));
        children = await second.DescendantsAsync();
        await second.SignalAsync("KILL");
        await Wait.UntilAsync(async () => !await DevProcess.AnyLivesAsync(children));
    }

    /// <summary>The real Core Tools are not needed for the tests, so a script stands in for them.</summary>
    [Fact]
    public async Task Once_WithFuncOnThePath_RunsTheAppUnderIt()
    {
        SkipWithoutSignals();
        var func = Path.Combine(_folder, "func");
        await File.WriteAllTextAsync(func, $"""
            #!/bin/sh
            [ "$1 $2 $4" = "start --script-root --port" ] || exit 9
            exec "{Executables.Dotnet}" "{DevProcess.Program}" {DevelopmentHost.Verb} "$3" "$5"
            """, TestContext.Current.CancellationToken);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(func, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        using var dev = new DevProcess([Sample, "--once", "--option", "trials=1"], $"{_folder}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}");

        Assert.True((await dev.EndAsync()).ExitCode == 0, dev.Messages);
        Assert.Contains("Core Tools", dev.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Start_OnATakenPort_SaysSo()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;
        await AssertRefusedAsync(["--port", $"{port}"], $"Port {port} is taken");
    }

    [Fact]
    public Task Start_WithoutNode_SaysSo() => AssertRefusedAsync([Sample, "--once"], "needs Node.js", path: _folder);

    [Theory]
    [InlineData("absent.conf", "There is no file")]
    [InlineData("--once", "need a FILE")]
    [InlineData("--onec", "There is no option --onec")]
    [InlineData("--port 70000", "from 0 to 65535")]
    [InlineData(Sample + " --option trials", "NAME=VALUE")]
    public Task Start_WithBadUsage_SaysWhatToMend(string arguments, string message) => AssertRefusedAsync(arguments.Split(' '), message);

    private static void SkipWithoutSignals() =>
        Assert.SkipWhen(OperatingSystem.IsWindows() || Executables.Find("ps") is null, "This test needs a Unix shell and ps.");

    private static async Task AssertRefusedAsync(string[] arguments, string message, string? path = null)
    {
        using var dev = new DevProcess(arguments, path);
        Assert.Equal((2, ""), await dev.EndAsync());
        Assert.Contains(message, Assert.Single(dev.Messages.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
    }

    private static async Task<RunState> OnlyRunAsync(Uri address)
    {
        using var app = new AppClient(address, key: null);
        return Assert.Single(await app.RunsOfFileAsync(Path.GetFileName(Sample), TestContext.Current.CancellationToken));
    }
}
