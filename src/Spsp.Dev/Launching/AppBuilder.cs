using System.Diagnostics;
using Spsp.Dev.Processes;

namespace Spsp.Dev.Launching;

internal static class AppBuilder
{
    private static string Project => Path.Combine(Checkout.Root, "src", "Spsp.Functions");

    public static string OutputFolder(string configuration) => Path.Combine(Project, "bin", configuration, $"net{Environment.Version.ToString(2)}");

    /// <summary>Always builds for release, as the search is many times slower otherwise.</summary>
    /// <returns>The folder of the built app.</returns>
    public static async Task<string> BuildAsync(CancellationToken cancellation)
    {
        using var building = await FileLock.TakeAsync(Path.Combine(Checkout.WorkFolder, "build.lock"), cancellation);

        // Build servers would outlive this program. The analysers are left to the next ordinary build.
        var build = new ProcessStartInfo(Executables.Dotnet, ["build", Project, "-c", "Release", "--verbosity", "quiet", "--disable-build-servers", "-p:RunAnalyzers=false"])
        {
            WorkingDirectory = Checkout.Root,
        };
        await ChildProcess.RunAsync("The build", build, cancellation);
        return OutputFolder("Release");
    }
}
