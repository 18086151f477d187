using Microsoft.Extensions.Logging.Abstractions;
using Spsp.Core.Generation;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Functions.Activities;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;

namespace Spsp.Functions.Tests;

public sealed class BatchRunnerTests
{
    private static readonly Solver Solver = Solver.Create(
        InstanceGenerator.Generate(GeneratorSettings.Of(10, 5), seed: 1), new() { Algorithm = "de", Trials = 4, Generations = 20 });

    private static readonly Batch Batch = new(new(new(JobKind.Run, "id"), 0), FirstTrial: 0, Count: 4);

    [Fact]
    public void Advance_InSlicesOfOneGeneration_GivesTheUncutResult()
    {
        var state = RunToEnd(Solver.RunTrialSlice, TimeSpan.Zero);

        var uncut = Solver.Solve(cancellation: TestContext.Current.CancellationToken);
        Assert.All(state.Trials, trial => Assert.True(trial.Slices > 10));
        Assert.Equal(uncut.Trials.Select(trial => trial.Objective), state.Summaries().Select(trial => trial.Objective));
        Assert.Equal(StoredJson.Text(uncut.Best.Tasks), StoredJson.Text(state.Best!.Tasks));
    }

    [Theory]
    [InlineData(BatchRunner.TrialAttempts - 1, 4)]
    [InlineData(int.MaxValue, 3)]
    public void Advance_OneTrialThrows_RetriesItAndKeepsTheOthers(int failures, int expectedDone)
    {
        var attempts = 0;
        var state = RunToEnd(
            (number, checkpoint, length, cancel) =>
                number == 2 && attempts++ < failures ? throw new InvalidOperationException("Out of luck.") : Solver.RunTrialSlice(number, checkpoint, length, cancel),
            TimeSpan.MaxValue);

        var ending = TrialTally.EndingOf(new JobRow { Trials = 4 }, state.Trials);
        Assert.Equal(BatchRunner.TrialAttempts, attempts);
        Assert.Equal((JobStatus.Completed, expectedDone, 4 - expectedDone), (ending.Status, ending.TrialsDone, ending.TrialsFailed));
        Assert.Equal(expectedDone < 4, ending.Error?.Contains("trial 2: InvalidOperationException", StringComparison.Ordinal) == true);
    }

    [Fact]
    public void Advance_FromADamagedCheckpoint_StartsTheTrialAgain()
    {
        var state = RunToEnd(Solver.RunTrialSlice, TimeSpan.MaxValue, new() { Checkpoint = [9, 9, 9, 9] });

        Assert.Equal(Solver.RunTrial(0, TestContext.Current.CancellationToken).Summary.Objective, state.Trials[0].Summary?.Objective);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(4, 0)]
    public void Advance_AlreadyCancelled_BeginsOnlyTheRunsFirstTrial(int firstTrial, int expected)
    {
        var state = new BatchRunner(Batch with { FirstTrial = firstTrial }, Solver.RunTrialSlice, TimeSpan.MaxValue, NullLogger.Instance).Advance(new(), new(canceled: true));

        Assert.Equal(Enumerable.Repeat(StopReason.Cancelled, expected), state.Summaries().Select(trial => trial.StopReason));
    }

    private static BatchState RunToEnd(SliceRunner runSlice, TimeSpan slice, BatchState? state = null)
    {
        state ??= new();
        while (!BatchRunner.IsFinished(Batch, state, cancelled: false))
        {
            state = new BatchRunner(Batch, runSlice, slice, NullLogger.Instance).Advance(state, TestContext.Current.CancellationToken);
        }

        return state;
    }
}
