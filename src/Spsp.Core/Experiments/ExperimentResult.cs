using Spsp.Core.Options;
using Spsp.Core.Results;

namespace Spsp.Core.Experiments;

/// <summary>All that a comparison found. Every export can be made from it alone.</summary>
internal sealed record ExperimentResult
{
    public int SchemaVersion { get; init; } = 1;

    public required string Title { get; init; }

    public required IReadOnlyList<string> Algorithms { get; init; }

    public required long TrialsPlanned { get; init; }

    public required long TrialsDone { get; init; }

    /// <summary>The main results, as sentences.</summary>
    public required IReadOnlyList<string> Findings { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Null until some instance has a trial of every algorithm.</summary>
    public Standings? Overall { get; init; }

    public required IReadOnlyList<Standings> Groups { get; init; }

    public required IReadOnlyList<ContrastResult> Contrasts { get; init; }

    public required IReadOnlyList<InstanceResult> Instances { get; init; }
}

internal sealed record InstanceResult(
    string Name, string? Group, int Tasks, int Employees, double LowerBound, IReadOnlyList<CellResult> Algorithms, IReadOnlyList<PairTest> Tests);

/// <summary>One algorithm's trials on one instance. The distributions cover the feasible trials, and are null without one.</summary>
internal sealed record CellResult
{
    public required string Algorithm { get; init; }

    public required RunSettings Options { get; init; }

    /// <summary>The mean rank of these trials among all trials on the instance; lower is better.</summary>
    public required double MeanTrialRank { get; init; }

    public required double SuccessRate { get; init; }

    public Distribution? Objective { get; init; }

    public Distribution? Duration { get; init; }

    public Distribution? Cost { get; init; }

    public Distribution? Fitness { get; init; }

    public Distribution? Gap { get; init; }

    public required double MeanEvaluations { get; init; }

    public required double MeanSeconds { get; init; }

    /// <summary>Against evaluations.</summary>
    public required IReadOnlyList<CurvePoint> Convergence { get; init; }

    public required IReadOnlyList<TrialRecord> Trials { get; init; }
}

internal sealed record TrialRecord(
    int Number, long Seed, StopReason StopReason, bool Feasible, double Objective, double Fitness, double Duration, double Cost, double? Gap,
    double Infeasibility, long Evaluations, int Generations, double Seconds);

/// <summary>The rank-sum test of two algorithms' trials on one instance.</summary>
/// <param name="A12">The chance that a trial of the first beats a trial of the second.</param>
/// <param name="HolmP">Corrected over all pairs on the instance.</param>
/// <param name="Winner">Null where the corrected test finds no difference.</param>
internal sealed record PairTest(string First, string Second, double U, double A12, double P, double HolmP, string? Winner);

/// <summary>Where a set of trials stood after some evaluations or generations.</summary>
/// <param name="Fitness">The median.</param>
/// <param name="Quality">The mean of lower bound over objective, with 0 for a trial that had nothing feasible yet.</param>
internal sealed record CurvePoint(long At, double Fitness, double Quality);
