using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Spsp.Dev.Processes;

/// <summary>A process whose output is kept, and which does not outlive this object.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int LinesKept = 5000;

    private readonly string _name;
    private readonly Process _process;
    private readonly Queue<string> _lines = new();

    /// <param name="name">How messages begin, such as "Azurite".</param>
    public ChildProcess(string name, ProcessStartInfo start, Action<string>? onLine = null)
    {
        _name = name;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        _process = new Process { StartInfo = start, EnableRaisingEvents = true };
        var exited = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        _process.Exited += (_, _) => exited.TrySetResult(_process.ExitCode);
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        try
        {
            _process.Start();
        }
        catch (Win32Exception error)
        {
            throw new DevException($"{name} could not be started: {error.Message}");
        }

        (Id, Exited) = (_process.Id, exited.Task);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();

        void Keep(object sender, DataReceivedEventArgs output)
        {
            if (output.Data is not { } line)
            {
                return;
            }

            lock (_lines)
            {
                _lines.Enqueue(line);
                if (_lines.Count > LinesKept)
                {
                    _lines.Dequeue();
                }

                onLine?.Invoke(line);
            }
        }
    }

    public int Id { get; }

    /// <summary>The exit code.</summary>
    public Task<int> Exited { get; }

    public IReadOnlyList<string> Output
    {
        get
        {
            lock (_lines)
            {
                return [.. _lines];
            }
        }
    }

    /// <summary>Runs a command to its end, and fails with its last words unless it succeeds.</summary>
    public static async Task<IReadOnlyList<string>> RunAsync(string name, ProcessStartInfo start, CancellationToken cancellation)
    {
        using var child = new ChildProcess(name, start);
        var exitCode = await child.Exited.WaitAsync(cancellation);
        await child.DrainAsync();
        return exitCode == 0 ? child.Output : throw await child.FailureAsync();
    }

    /// <summary>The rest of the first line of output that holds <paramref name="marker"/>.</summary>
    public async Task<string> WaitForLineAsync(string marker, CancellationToken cancellation)
    {
        while (true)
        {
            if (Output.FirstOrDefault(line => line.Contains(marker, StringComparison.Ordinal)) is { } found)
            {
                return found[(found.IndexOf(marker, StringComparison.Ordinal) + marker.Length)..];
            }

            if (Exited.IsCompleted)
            {
                throw await FailureAsync();
            }

            await Task.Delay(50, cancellation);
        }
    }

    /// <summary>Waits for an exit that should not have come, and describes it.</summary>
    public async Task<DevException> FailureAsync()
    {
        var exitCode = await Exited;
        await DrainAsync();
        return new DevException(string.Join(Environment.NewLine, [$"{_name} stopped with exit code {exitCode}:", .. Output.TakeLast(20)]));
    }

    /// <summary>Closes the child's input, which our own children take as the word to stop, and kills it if it lingers.</summary>
    public async Task StopAsync(TimeSpan patience)
    {
        _process.StandardInput.Close();
        await Task.WhenAny(Exited, Task.Delay(patience));
        Kill();
    }

    /// <summary>Ends the child and its descendants at once, as <c>kill -9</c> does.</summary>
    public void Kill()
    {
        if (!Exited.IsCompleted)
        {
            _process.Kill(entireProcessTree: true);
            Exited.Wait(TimeSpan.FromSeconds(10));
        }
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }

    // A descendant, such as the compiler server, may hold the pipes open for long after the child has gone.
    private async Task DrainAsync() => await Task.WhenAny(_process.WaitForExitAsync(), Task.Delay(TimeSpan.FromSeconds(1)));
}
