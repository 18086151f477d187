namespace Spsp.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>No feasible schedule was found, or none is possible.</summary>
    public const int Infeasible = 1;

    public const int BadInput = 2;

    /// <summary>A fault of the program's own.</summary>
    public const int Fault = 3;

    /// <summary>Stopped before there was a whole answer; shells use this number for Ctrl-C.</summary>
    public const int Interrupted = 130;
}
