using System.Net;
using System.Net.Sockets;

namespace Spsp.EndToEnd.Tests.Harness;

/// <summary>Passes TCP connections on to a loopback port, and can be cut like a cable.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly int _target;
    private volatile TaskCompletionSource _cut = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Relay(int target)
    {
        _target = target;
        _listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    public void Cut() => _cut.TrySetResult();

    public void Mend() => _cut = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Dispose()
    {
        Cut();
        _listener.Dispose();
    }

    // Ends with an exception, of no interest, when the listener is disposed.
    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = PassOnAsync(await _listener.AcceptTcpClientAsync(), _cut.Task);
        }
    }

    private async Task PassOnAsync(TcpClient accepted, Task whenCut)
    {
        using var client = accepted;
        if (whenCut.IsCompleted)
        {
            return;
        }

        using var server = new TcpClient();
        client.NoDelay = server.NoDelay = true;
        await server.ConnectAsync(IPAddress.Loopback, _target);
        await Task.WhenAny(client.GetStream().CopyToAsync(server.GetStream()), server.GetStream().CopyToAsync(client.GetStream()), whenCut);
    }
}
