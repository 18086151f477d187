using System.Net;
using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Pipeline;

[Collection(nameof(UsualApp))]
public sealed class StorageTests(UsualApp fixture)
{
    private static readonly string[] Tables = ["Runs", "Trials", "Schedules", "BestKnown", "StartKeys"];

    private readonly App _app = fixture.App;

    [Fact]
    public async Task Run_TwoThousandTasksAndTwoHundredPeople_IsStoredAndReadBackWhole()
    {
        const string Options = "rules=team&trials=1&evaluations=10";
        var file = Projects.Conf(tasks: 2000, people: 200);

        await Expect.RunAsync(_app, await _app.StartRunAsync(file, Options), Projects.Solve(file, Options));
    }

    [Fact]
    public async Task Run_Completed_HasItsStatisticsInItsRowAndAVersionInEveryRow()
    {
        var run = await _app.EndAsync(await _app.StartRunAsync(Projects.Small, "rules=team&trials=3&evaluations=500"));

        var statistics = (await _app.ResultAsync(run)).Statistics;
        var row = (await _app.RowsAsync("Runs")).Single(row => row.RowKey == run.Id);
        Assert.Equal((statistics.SuccessRate, statistics.Duration!.Mean, statistics.Cost!.Worst), (row.GetDouble("SuccessRate"), row.GetDouble("DurationMean"), row.GetDouble("CostWorst")));
        await Wait.UntilAsync(async () => (await App.NamesAsync(_app.Work, run.Id)).Count == 0);
        foreach (var table in Tables)
        {
            Assert.All(await _app.RowsAsync(table), each => Assert.Equal(1, each.GetInt32("FormatVersion")));
        }
    }

    [Fact]
    public async Task BestKnown_OverSeveralRuns_GivesWayOnlyToABetterOneOrWhenItsRunIsDeleted()
    {
        var file = Projects.Conf(tasks: 25, people: 8, seed: 99);
        async Task<Job> RunAsync(int evaluations) =>
            await _app.EndAsync(await _app.StartRunAsync(file, $"name=known&rules=team&trials=1&evaluations={evaluations}"));
        async Task<string> HolderAsync() => (await _app.RowsAsync("BestKnown")).Single(row => row.GetString("Name") == "known").GetString("RunId");

        var poor = await RunAsync(1);
        await RunAsync(1);
        Assert.Equal(poor.Id, await HolderAsync());

        var good = await RunAsync(100_000);
        var fair = await RunAsync(1000);
        Assert.True(good.Best!.Objective < fair.Best!.Objective && fair.Best.Objective < poor.Best!.Objective);
        Assert.Equal(good.Id, await HolderAsync());

        await _app.DeleteAsync(good.Url);
        Assert.Equal(fair.Id, await HolderAsync());
    }

    [Theory]
    [InlineData("trials=2", "completed")]
    [InlineData(Projects.Endless, "running")]
    public async Task Delete_EndedOrRunning_LeavesNoRowBlobOrHistory(string options, string status)
    {
        var name = $"deleted-{status}.conf";
        await _app.DropAsync(name, Projects.Conf(tasks: 11, people: 5, seed: 42), options);
        var run = await _app.WaitForAsync(await _app.RunOfAsync(name), now => now.Status == status);

        Assert.Equal(HttpStatusCode.NoContent, (await _app.DeleteAsync(run.Url)).StatusCode);

        await App.ProblemAsync(HttpStatusCode.NotFound, _app.GetAsync(run.Url));
        Assert.Null(await _app.OrchestrationAsync(run.Id));

        // It ends only after the deleted run's activities have.
        await _app.EndAsync(await _app.StartRunAsync(Projects.Small, "trials=8"));
        await Wait.UntilAsync(async () => (await App.NamesAsync(_app.Work, run.Id)).Count == 0);
        Assert.DoesNotContain(await App.NamesAsync(_app.Results, ""), blob => blob.Contains(run.Id, StringComparison.Ordinal) || blob.Contains(name, StringComparison.Ordinal));
        foreach (var table in Tables)
        {
            Assert.DoesNotContain(await _app.RowsAsync(table), row => row.Any(column => run.Id.Equals(column.Value)));
        }
    }
}
