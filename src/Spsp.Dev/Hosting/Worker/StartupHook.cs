using System.Diagnostics;

/// <summary>
/// Runs inside a worker, before the app, and ends it when its input closes: a worker would otherwise outlive a host that was killed.
/// The runtime finds the hook by this name, outside any namespace.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() => new Thread(() =>
    {
        Console.OpenStandardInput().CopyTo(Stream.Null);
        Process.GetCurrentProcess().Kill();
    })
    { IsBackground = true }.Start();
}
