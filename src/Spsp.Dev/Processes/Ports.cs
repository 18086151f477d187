using System.Net;
using System.Net.Sockets;

namespace Spsp.Dev.Processes;

internal static class Ports
{
    public static bool IsFree(int port) => TryBind(port) is not null;

    /// <summary>The port itself if it is free, or for 0 any free port.</summary>
    public static int Choose(int port) => TryBind(port) ?? throw Taken(port);

    public static DevException Taken(int port) =>
        new($"Port {port} is taken. Stop what is using it, or choose another with --port (0 picks a free one).");

    public static async Task<bool> AnswersAsync(int port)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, port).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return client.Connected;
    }

    private static int? TryBind(int port)
    {
        using var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
        catch (SocketException)
        {
            return null;
        }
    }
}
