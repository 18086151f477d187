using System.Net;
using System.Text.Json.Nodes;
using Spsp.Formats.Experiments;

namespace Spsp.EndToEnd.Tests.Pipeline;

[Collection(nameof(UsualApp))]
public sealed class ExperimentTests(UsualApp fixture)
{
    private readonly App _app = fixture.App;

    [Fact]
    public async Task Experiment_FiveThousandShortTrials_GivesTheCommandLinesNumbers()
    {
        const string Options = "algorithms=ide-paper,de,pso,ga,aco&trials=200&evaluations=300&seed=5";
        (string, byte[])[] files = [.. Enumerable.Range(1, 5).Select(seed => ($"project-{seed}.conf", Projects.Conf(tasks: 10, people: 5, seed)))];

        var experiment = await _app.EndAsync(await _app.StartJobAsync($"api/experiments?{Options}", Projects.Form(files)));

        Assert.Equal((5000, 5000), (experiment.Trials, experiment.TrialsDone));
        Assert.Equal(WithoutTimes(await CommandLine.RunAsync("compare", files, Options)), WithoutTimes(await _app.BytesAsync($"{experiment.Url}/result")));
        Assert.Equal("Completed", await _app.OrchestrationAsync($"{experiment.Id}-search-24"));
        foreach (var format in ExperimentFormats.All)
        {
            Assert.NotEmpty(await _app.BytesAsync($"{experiment.Url}/result?format={format.Name}"));
        }

        Assert.Contains((await _app.PageAsync("api/experiments")).Items, listed => listed.Id == experiment.Id);
        Assert.Equal(HttpStatusCode.NoContent, (await _app.DeleteAsync(experiment.Url)).StatusCode);
        Assert.Null(await _app.OrchestrationAsync($"{experiment.Id}-search-24"));
    }

    [Fact]
    public async Task Cancel_ThePreset_KeepsTheTrialsThatHadEnded()
    {
        var experiment = await _app.StartJobAsync("api/experiments?preset=paper-quick&generations=200");
        await _app.WaitForAsync(experiment, now => now.TrialsDone > 0);

        await _app.PostAsync($"{experiment.Url}/cancel");

        var ended = await _app.EndAsync(experiment, "cancelled");
        Assert.InRange(ended.TrialsDone, 1, ended.Trials - 1);
        Assert.Equal(ended.TrialsDone, (int)JsonNode.Parse(await _app.BytesAsync($"{experiment.Url}/result"))!["trialsDone"]!);
    }

    [Fact]
    public async Task Post_OneBadFileAmongOthers_NamesIt()
    {
        var form = Projects.Form(("good.conf", Projects.Small), ("bad.conf", Projects.Invalid));

        Assert.Contains("bad.conf, line 5", await App.ProblemAsync(HttpStatusCode.BadRequest, _app.PostAsync("api/experiments", form)), StringComparison.Ordinal);
    }

    private static string WithoutTimes(byte[] json) =>
        string.Join('\n', new BinaryData(json).ToString().Split('\n').Where(line => !line.Contains("\"seconds\"", StringComparison.Ordinal) && !line.Contains("\"meanSeconds\"", StringComparison.Ordinal)));
}
