using Spsp.Core.Model;

namespace Spsp.Core.Options;

/// <summary>The options that a run really used, with every default filled in. A null limit is no limit.</summary>
public sealed record RunSettings
{
    public required string Algorithm { get; init; }

    public required Rules Rules { get; init; }

    public required long Seed { get; init; }

    public required int Trials { get; init; }

    public required int Population { get; init; }

    public long? Evaluations { get; init; }

    public int? Generations { get; init; }

    public double? Seconds { get; init; }

    public int? Stall { get; init; }

    public required double CostWeight { get; init; }

    public required double DurationWeight { get; init; }

    /// <summary>Months from the start.</summary>
    public double? Deadline { get; init; }

    public double? Budget { get; init; }
}
