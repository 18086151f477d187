using System.Net;
using System.Net.Sockets;

namespace Spsp.EndToEnd.Tests.Harness;

/// <summary>Passes TCP connections on to a loopback port, and can be cut like a cable.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly int target;
    private volatile TaskCompletionSource cut = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Relay(int target)
    {
        this.target = target;
        listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public void Cut() => cut.TrySetResult();

    public void Mend() => cut = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Dispose()
    {
        Cut();
        listener.Dispose();
    }

    // Ends with an exception, of no interest, when the listener is disposed.
    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = PassOnAsync(await listener.AcceptTcpClientAsync(), cut.Task);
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
        await server.ConnectAsync(IPAddress.Loopback, target);
        await Task.WhenAny(client.GetStream().CopyToAsync(server.GetStream()), server.GetStream().CopyToAsync(client.GetStream()), whenCut);
    }
}
