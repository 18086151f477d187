using System.Globalization;
using Spsp.Cli.Comparing;

namespace Spsp.Cli.Tests;

/// <summary>What only a real process shows: its culture, its encoding and signals.</summary>
public sealed class ProcessTests : ToolTest
{
    private static readonly string Program = typeof(Tool).Assembly.Location;

    [Fact]
    public async Task Solve_GermanLatin1Locale_ReadsAndPrintsAsEverywhere()
    {
        string[] command = ["check", Write("project.json", TwoTasks.Replace("Small", "Größe 設計", StringComparison.Ordinal)), "--deadline", "3.5"];
        using var child = new Child(Folder, "dotnet", [Program, .. command], ("LC_ALL", "de_DE.ISO-8859-1"));

        Assert.Equal(Spsp(command).Prints("Größe 設計", "3.5 months"), await child.EndAsync());
    }

    [Fact]
    public async Task Compare_Signalled_ReportsWhatIsDoneAndThenResumes()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no kill command.");
        string[] command = ["compare", Generated(), "--algorithms", "de", "--evaluations", "2000", "--json", "--out", Folder];
        using var child = new Child(Folder, "dotnet", [Program, .. command, "--trials", "1000000"]);
        var ending = child.EndAsync();
        while (!ending.IsCompleted && new FileInfo(PathOf(TrialJournal.FileName)) is not { Exists: true, Length: > 0 })
        {
            await Task.Delay(20, TestContext.Current.CancellationToken);
        }

        await Child.RunAsync(Folder, "sh", "-c", $"kill -TERM {child.Id}");

        var done = (int)(await ending).Exits(130).Json["trialsDone"]!;
        Assert.InRange(done, 1, 999_999);
        Spsp([.. command, "--trials", (done + 20).ToString(CultureInfo.InvariantCulture)]).Exits(0).Says(string.Create(CultureInfo.InvariantCulture, $"Resuming: {done:N0} of"));
    }
}
