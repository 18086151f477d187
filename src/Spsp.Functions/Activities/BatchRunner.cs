using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Spsp.Core.Runs;
using Spsp.Functions.Jobs;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Activities;

/// <summary>The shape of <see cref="Solver.RunTrialSlice"/>.</summary>
internal delegate TrialSlice SliceRunner(int number, byte[]? checkpoint, TimeSpan length, CancellationToken cancellation);

/// <summary>Takes a batch forward by about one slice of time. It touches no storage.</summary>
internal sealed class BatchRunner(Batch batch, SliceRunner runSlice, TimeSpan slice, ILogger log)
{
    public const int TrialAttempts = 3;

    private static readonly string Worker = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <summary>After a cancel no trial begins, but for a run's first, so that a cancelled run always has a schedule.</summary>
    public static bool IsFinished(Batch batch, BatchState state, bool cancelled)
    {
        var owesFirst = batch is { FirstTrial: 0, Search.Job.Kind: JobKind.Run } && state.Trials.Count == 0;
        return state.Trials.Count >= batch.Count || (cancelled && state.Checkpoint is null && !owesFirst);
    }

    public BatchState Advance(BatchState state, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        while (!IsFinished(batch, state, cancel.IsCancellationRequested))
        {
            state = Step(state, batch.FirstTrial + state.Trials.Count, cancel);
            if (clock.Elapsed >= slice)
            {
                break;
            }
        }

        return state;
    }

    private BatchState Step(BatchState state, int number, CancellationToken cancel)
    {
        using var scope = log.TrialScope(number);
        try
        {
            var (result, checkpoint) = runSlice(number, state.Checkpoint, slice, cancel);
            if (checkpoint is not null)
            {
                return state with { Checkpoint = checkpoint, SoFar = result.Summary, Slices = state.Slices + 1 };
            }

            log.TrialEnded(result.Summary.StopReason, result.Summary.Evaluations, result.Summary.Seconds);

            // An experiment reports figures only.
            var kept = batch.Search.Job.Kind == JobKind.Run ? result : result with { Tasks = [] };
            return new() { Trials = [.. state.Trials, new(number, result.Summary, null, Worker, state.Slices + 1)], Best = BatchState.BetterOf(state.Best, kept) };
        }
        catch (Exception error)
        {
            // The next attempt starts from nothing, in case the checkpoint is at fault.
            var attempts = state.FailedAttempts + 1;
            log.Fault($"Attempt {attempts} at a trial", error);
            return attempts < TrialAttempts
                ? new() { Trials = state.Trials, Best = state.Best, FailedAttempts = attempts }
                : new() { Trials = [.. state.Trials, new(number, null, $"{error.GetType().Name}: {error.Message}", Worker)], Best = state.Best };
        }
    }
}
