using Spsp.Dev.Hosting.Worker.Protocol;

namespace Spsp.Dev.Hosting.Worker;

/// <summary>The app's own code failed. The Durable extension parses this message, so its layout is that of Microsoft's host.</summary>
internal sealed class WorkerFaultException(Outcome outcome)
    : Exception($"Result: {outcome.Status}\nType: {outcome.Fault?.Type}\nException: {outcome.Fault?.Message}\nStack: {outcome.Fault?.StackTrace}")
{
    public static void ThrowUnlessSuccess(Outcome? outcome)
    {
        if (outcome is { Status: not Outcome.Types.Status.Success })
        {
            throw new WorkerFaultException(outcome);
        }
    }
}

/// <summary>The worker died with work in hand. Named as in Microsoft's host, since the Durable extension knows it by name.</summary>
internal sealed class WorkerProcessExitException() : Exception("The worker process exited.");
