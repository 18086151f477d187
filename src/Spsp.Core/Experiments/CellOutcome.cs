using Spsp.Core.Options;
using Spsp.Core.Results;

namespace Spsp.Core.Experiments;

/// <summary>What running one cell of a plan gave.</summary>
/// <param name="Trials">In any order. Some or all may be missing.</param>
internal sealed record CellOutcome(RunSettings Settings, double LowerBound, IReadOnlyList<TrialSummary> Trials);
