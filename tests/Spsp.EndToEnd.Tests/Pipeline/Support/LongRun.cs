using Spsp.Core.Results;

namespace Spsp.EndToEnd.Tests.Pipeline;

/// <summary>A repeatable run that lasts long enough to be disturbed.</summary>
internal static class LongRun
{
    private const string Options = "algorithm=de&evaluations=600000&trials=24";

    private static readonly byte[] File = Projects.Conf(tasks: 30, people: 15);
    private static readonly Lazy<RunResult> Undisturbed = new(() => Projects.Solve(File, Options));

    public static RunResult Result => Undisturbed.Value;

    /// <summary>Returns once its trials have begun.</summary>
    public static async Task<Job> StartAsync(App app) => await app.WaitForAsync(await app.StartRunAsync(File, Options), now => now.Status != "queued");
}
