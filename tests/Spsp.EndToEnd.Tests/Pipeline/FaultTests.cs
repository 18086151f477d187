using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Pipeline;

// These spend most of their time waiting for leases to lapse, so each is a class of its own and they run side by side.
public sealed class WorkerCrashTests
{
    [Fact]
    public Task KillingTheWorker_DuringFanOutAndFinalWrites_ChangesNoResultAndDoublesNoRow() => Crash.SurviveAsync(wholeHost: false);
}

public sealed class HostCrashTests
{
    [Fact]
    public Task KillingTheHost_DuringFanOutAndFinalWrites_ChangesNoResultAndDoublesNoRow() => Crash.SurviveAsync(wholeHost: true);
}

public sealed class OutageTests
{
    [Fact]
    public async Task Storage_UnreachableForTwentySecondsMidRun_LosesNothing()
    {
        await using var stack = await Stack.StartAsync();
        var app = await App.StartAsync(stack);
        var run = await app.WaitForAsync(await LongRun.StartAsync(app), now => now.TrialsDone > 0);

        var outage = stack.CutStorageAsync(TimeSpan.FromSeconds(20));

        await App.ProblemAsync(System.Net.HttpStatusCode.ServiceUnavailable, app.GetAsync("api/health"));
        Assert.Equal("running", Assert.Single(await app.RowsAsync("Runs"))["Status"]);
        await outage;
        await Expect.RunAsync(app, run, LongRun.Result);
    }
}

public sealed class TwoHostTests
{
    [Fact]
    public async Task TwoHosts_OnOneTaskHub_ShareTheTrialsAndGiveOneHostsResult()
    {
        await using var stack = await Stack.StartAsync();
        var first = await App.StartAsync(stack);
        var second = await App.StartAsync(stack);

        var run = await LongRun.StartAsync(first);

        await Expect.RunAsync(second, run, LongRun.Result);
        Assert.Equal(2, (await first.RowsAsync("Trials", run.Id)).DistinctBy(row => row["Worker"]).Count());
    }
}
