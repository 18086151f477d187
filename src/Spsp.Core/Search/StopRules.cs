namespace Spsp.Core.Search;

/// <summary>When a trial ends: at the first of these that is reached.</summary>
internal sealed record StopRules
{
    public long Evaluations { get; init; } = long.MaxValue;

    public int Generations { get; init; } = int.MaxValue;

    public double Seconds { get; init; } = double.PositiveInfinity;

    /// <summary>Generations without a better candidate.</summary>
    public int Stall { get; init; } = int.MaxValue;

    /// <summary>A feasible objective that cannot be bettered.</summary>
    public double Target { get; init; } = double.NegativeInfinity;
}
