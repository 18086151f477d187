using System.Net;
using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Dev;

[Collection(nameof(KeyedApp))]
public sealed class DevelopmentHostTests(KeyedApp app)
{
    [Fact]
    public async Task Function_DisabledByASetting_HasNoRoute()
    {
        Assert.Equal(HttpStatusCode.NotFound, await StatusOfAsync("api/openapi.json"));
        Assert.Equal(HttpStatusCode.OK, await StatusOfAsync("api/health"));
    }

    [Fact]
    public async Task Worker_Killed_IsReplaced()
    {
        var killed = app.Host.WorkerId;
        app.Host.KillWorker();

        await Wait.UntilAsync(() => app.Host.WorkerId != killed);
        Assert.Equal(HttpStatusCode.OK, await StatusOfAsync("api/runs"));
    }

    private async Task<HttpStatusCode> StatusOfAsync(string path)
    {
        using var response = await app.Host.Http.GetAsync(path, TestContext.Current.CancellationToken);
        return response.StatusCode;
    }
}
