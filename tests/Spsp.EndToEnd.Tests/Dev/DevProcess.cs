using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Spsp.Dev.Launching;
using Spsp.Dev.Processes;
using Spsp.EndToEnd.Tests.Harness;

namespace Spsp.EndToEnd.Tests.Dev;

/// <summary>Spsp.Dev as a user starts it, on the app that has already been built.</summary>
internal sealed partial class DevProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly ConcurrentQueue<string?> _messages = new();

    /// <param name="path">Replaces the PATH. Without it, Core Tools are left alone even if they are installed.</param>
    public DevProcess(string[] arguments, string? path = null)
    {
        string[] port = arguments.Contains("--port") ? [] : ["--port", "0"];
        string[] host = path is null ? ["--no-core-tools"] : [];
        _process = Process.Start(new ProcessStartInfo(Executables.Dotnet, [Program, "--app", Stack.AppFolder, .. port, .. host, .. arguments])
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["PATH"] = path ?? Environment.GetEnvironmentVariable("PATH"), ["APPLICATIONINSIGHTS_CONNECTION_STRING"] = "" },
        })!;
        _output = _process.StandardOutput.ReadToEndAsync();
        _process.ErrorDataReceived += (_, line) => _messages.Enqueue(line.Data);
        _process.BeginErrorReadLine();
    }

    public static string Program => typeof(Launcher).Assembly.Location;

    public string Messages => string.Join('\n', _messages);

    public async Task<(int ExitCode, string Output)> EndAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return (_process.ExitCode, await _output);
    }

    public async Task<Uri> ServingAsync()
    {
        await Wait.UntilAsync(() => _process.HasExited || ServingLine().IsMatch(Messages), Patience);
        Assert.Matches(ServingLine(), Messages);
        return new Uri(ServingLine().Match(Messages).Groups[1].Value);
    }

    /// <summary>To this process alone, not to its children.</summary>
    public Task SignalAsync(string signal) => ChildProcess.RunAsync("kill", new ProcessStartInfo("sh", ["-c", $"kill -s {signal} {_process.Id}"]), default);

    public async Task<IReadOnlyList<int>> DescendantsAsync()
    {
        var living = await LivingProcessesAsync();
        return [.. Below(_process.Id)];

        IEnumerable<int> Below(int parent) => living.Where(each => each.Parent == parent).SelectMany(child => Below(child.Id).Prepend(child.Id));
    }

    public static async Task<bool> AnyLivesAsync(IReadOnlyList<int> ids) => (await LivingProcessesAsync()).Any(each => ids.Contains(each.Id));

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
    }

    private static async Task<List<(int Id, int Parent)>> LivingProcessesAsync() =>
    [
        .. (await ChildProcess.RunAsync("ps", new ProcessStartInfo("ps", "-A -o pid= -o ppid= -o stat="), default))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields is [_, _, [not 'Z', ..]])
            .Select(fields => (int.Parse(fields[0], CultureInfo.InvariantCulture), int.Parse(fields[1], CultureInfo.InvariantCulture))),
    ];

    [GeneratedRegex(@"Serving .* at (http://\S+)")]
    private static partial Regex ServingLine();
}
