namespace Spsp.Dev.Launching;

/// <summary>The first three are those of <c>spsp solve</c>.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int NoSchedule = 1;
    public const int BadInput = 2;

    /// <summary>Stopped before the result that <c>--once</c> was to give.</summary>
    public const int Interrupted = 130;
}
