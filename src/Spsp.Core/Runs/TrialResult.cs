using Spsp.Core.Results;

namespace Spsp.Core.Runs;

internal sealed record TrialResult(TrialSummary Summary, IReadOnlyList<ScheduledTask> Tasks);

/// <summary>A trial after part of its time.</summary>
/// <param name="Result">The best so far. Until the trial ends, its stop reason reads as cancelled.</param>
/// <param name="Checkpoint">What the next slice starts from; null once the trial has ended.</param>
internal sealed record TrialSlice(TrialResult Result, byte[]? Checkpoint);
