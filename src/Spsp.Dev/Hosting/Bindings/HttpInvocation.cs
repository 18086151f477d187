using Spsp.Dev.Hosting.Worker;

namespace Spsp.Dev.Hosting.Bindings;

/// <summary>An HTTP request on its way to a worker, which pairs it with its invocation by <paramref name="Id"/>.</summary>
internal sealed record HttpInvocation(string Id, WorkerProcess Worker, IReadOnlyDictionary<string, object?> RouteValues, CancellationToken Aborted)
{
    // The WebJobs SDK logs its arguments as text.
    public override string ToString() => Id;
}
