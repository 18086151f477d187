using System.Net;

namespace Spsp.EndToEnd.Tests.Pipeline;

[Collection(nameof(StrictApp))]
public sealed class LimitTests(StrictApp fixture)
{
    private readonly App _app = fixture.App;

    [Theory]
    [InlineData("runs?", 2000, 5, "MaxFileBytes")]
    [InlineData("runs?", 41, 5, "MaxTasks")]
    [InlineData("runs?", 10, 21, "MaxPeople")]
    [InlineData("runs?trials=51", 10, 5, "MaxTrials")]
    [InlineData("runs?algorithm=de&seconds=2000", 10, 5, "MaxWorkSeconds")]
    [InlineData("experiments?trials=17", 10, 5, "MaxExperimentTrials")]
    public async Task Post_PastALimit_IsRefusedByItsName(string url, int tasks, int people, string limit) => Assert.Contains(
        limit, await App.ProblemAsync(HttpStatusCode.RequestEntityTooLarge, _app.PostAsync($"api/{url}", new ByteArrayContent(Projects.Conf(tasks, people)))), StringComparison.Ordinal);

    [Fact]
    public async Task Drop_PastTheFileSize_IsRejectedByTheLimitsName()
    {
        await _app.DropAsync("large.conf", new byte[100_001]);
        await _app.AnnounceAsync("large.conf");

        Assert.Contains("MaxFileBytes", (await _app.EndAsync(await _app.RunOfAsync("large.conf"), "rejected")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Post_PastTheRunsInProgress_IsRefusedUntilOneEnds()
    {
        Job[] runs = [await _app.StartRunAsync(Projects.Small, Projects.Endless), await _app.StartRunAsync(Projects.Small, Projects.Endless)];

        var detail = await App.ProblemAsync(HttpStatusCode.TooManyRequests, _app.PostAsync("api/runs", new ByteArrayContent(Projects.Small), "busy"));

        Assert.Contains("MaxRunsInProgress", detail, StringComparison.Ordinal);
        await Task.WhenAll(runs.Select(run => _app.DeleteAsync(run.Url)));

        // With other options, since the refusal must not have used up the key.
        Assert.Equal(3, (await _app.EndAsync(await _app.StartJobAsync("api/runs?seed=2", new ByteArrayContent(Projects.Small), "busy"))).TrialsDone);
    }
}
