using System.Runtime.InteropServices;

namespace Spsp.Cli;

/// <summary>While this lives, the first Ctrl-C or SIGTERM asks the work to stop, and a later one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    // `dotnet run` and `timeout` pass on a signal that the whole process group has already had.
    private const int EchoMilliseconds = 500;

    private readonly CancellationTokenSource _source;
    private readonly PosixSignalRegistration[] _signals;
    private long? _firstAt;

    public Interruption(CancellationToken outer)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(outer);
        _signals = [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        _source.Dispose();
    }

    private void OnSignal(PosixSignalContext signal)
    {
        _firstAt ??= Environment.TickCount64;
        signal.Cancel = Environment.TickCount64 - _firstAt < EchoMilliseconds;
        _source.Cancel();
    }
}
