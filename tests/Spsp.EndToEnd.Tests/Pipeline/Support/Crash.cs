using System.Diagnostics;
using Spsp.EndToEnd.Tests.Harness;
using RunResult = Spsp.Core.Results.RunResult;

namespace Spsp.EndToEnd.Tests.Pipeline;

/// <summary>A <c>kill -9</c> while one run is fanned out and another is writing its results.</summary>
internal static class Crash
{
    private const string Name = "wide.conf";
    private const string WideOptions = "rules=team&trials=1&evaluations=10";

    private static readonly byte[] Wide = Projects.Conf(tasks: 2000, people: 10);
    private static readonly Lazy<RunResult> WideResult = new(() => Projects.Solve(Wide, WideOptions));

    /// <summary>Asserts that both runs end as if undisturbed. Returns the time from the restart until they had.</summary>
    public static async Task<TimeSpan> SurviveAsync(bool wholeHost)
    {
        await using var stack = await Stack.StartAsync();

        // One activity more than the first run takes, so that the second does not queue behind it.
        var app = await App.StartAsync(stack, new() { ["Spsp__Parallelism"] = "2", ["AzureFunctionsJobHost__extensions__durableTask__maxConcurrentActivityFunctions"] = "3" });
        var fanned = await LongRun.StartAsync(app);
        await app.DropAsync(Name, Wide, WideOptions);
        var writing = await app.RunOfAsync(Name);
        await Wait.UntilAsync(async () => await stack.Tables.GetTableClient("Trials").QueryAsync<Azure.Data.Tables.TableEntity>(row => row.PartitionKey == writing.Id).AnyAsync());

        (wholeHost ? (Action)app.Host.Kill : app.Host.KillWorker)();

        Assert.Equal(["running", "running"], (await app.RowsAsync("Runs")).Select(row => row["Status"]));
        var clock = Stopwatch.StartNew();
        await (wholeHost ? app.Host.RestartAsync() : Task.CompletedTask);
        await Task.WhenAll(app.EndAsync(fanned), app.EndAsync(writing));
        var recovery = clock.Elapsed;
        await Expect.RunAsync(app, fanned, LongRun.Result);
        await Expect.RunAsync(app, writing, WideResult.Value);
        Assert.Equal(2, (await app.RowsAsync("Runs")).Count);
        return recovery;
    }
}
