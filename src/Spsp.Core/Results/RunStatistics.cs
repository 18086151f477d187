namespace Spsp.Core.Results;

/// <summary>The spread over a run's trials. The three distributions cover the feasible trials, and are null without one.</summary>
public sealed record RunStatistics
{
    public required int Trials { get; init; }

    /// <summary>The share of trials that found a feasible schedule.</summary>
    public required double SuccessRate { get; init; }

    public required long Evaluations { get; init; }

    /// <summary>The sum of the trials' own times.</summary>
    public required double SearchSeconds { get; init; }

    public Distribution? Duration { get; init; }

    public Distribution? Cost { get; init; }

    public Distribution? Fitness { get; init; }
}

/// <summary>A sample in brief.</summary>
/// <param name="Deviation">The sample standard deviation; 0 for a single value.</param>
/// <param name="Interval95">Student's t interval for the mean; null for a single value.</param>
public sealed record Distribution(double Best, double Mean, double Median, double Deviation, double Worst, Interval? Interval95);

public sealed record Interval(double Low, double High);
