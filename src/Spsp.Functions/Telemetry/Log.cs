using Microsoft.Extensions.Logging;
using Spsp.Core.Results;
using Spsp.Functions.Jobs;

namespace Spsp.Functions.Telemetry;

/// <summary>Every message that the app logs. None holds a name, a salary or any other text from a user's file.</summary>
internal static partial class Log
{
    public static IDisposable? JobScope(this ILogger log, JobKey job) => log.BeginScope(new Dictionary<string, object> { ["RunId"] = job.Id });

    public static IDisposable? TrialScope(this ILogger log, int number) => log.BeginScope(new Dictionary<string, object> { ["Trial"] = number });

    /// <summary>Leaves out the exception's message, which may quote the input.</summary>
    public static void Fault(this ILogger log, string what, Exception error) =>
        Failed(log, what, error is Azure.RequestFailedException storage ? $"{error.GetType()} {storage.Status} {storage.ErrorCode}" : $"{error.GetType()}", error.StackTrace);

    [LoggerMessage(LogLevel.Information, "The {Kind} {RunId} started with {Trials} trials.")]
    public static partial void JobStarted(this ILogger log, string kind, string runId, int trials);

    [LoggerMessage(LogLevel.Information, "The {Kind} {RunId} ended as {Status}: {TrialsDone} trials done, {TrialsFailed} failed.")]
    public static partial void JobEnded(this ILogger log, string kind, string runId, string status, int trialsDone, int trialsFailed);

    [LoggerMessage(LogLevel.Information, "A trial stopped on {StopReason} after {Evaluations} evaluations in {Seconds} s.")]
    public static partial void TrialEnded(this ILogger log, StopReason stopReason, long evaluations, double seconds);

    [LoggerMessage(LogLevel.Information, "The history of {Count} old orchestrations was purged.")]
    public static partial void HistoryPurged(this ILogger log, int count);

    [LoggerMessage(LogLevel.Error, "{What} failed with {ErrorType}. {Stack}")]
    private static partial void Failed(ILogger log, string what, string errorType, string? stack);
}
