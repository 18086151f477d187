using Spsp.Core.Statistics;

namespace Spsp.Core.Experiments;

/// <summary>How the algorithms did over a set of instances.</summary>
/// <param name="Group">Null for all instances.</param>
/// <param name="Friedman">Null with a single instance or a single algorithm.</param>
internal sealed record Standings(string? Group, int Instances, IReadOnlyList<Standing> Algorithms, FriedmanTest? Friedman, IReadOnlyList<HeadToHead> HeadToHead);

/// <summary>One algorithm's figures, as means over the instances.</summary>
/// <param name="Solved">The instances with a feasible trial.</param>
/// <param name="MeanGap">Over the solved instances alone, so it flatters an algorithm that solves only the easy ones.</param>
internal sealed record Standing(
    string Algorithm, double MeanRank, double SuccessRate, int Solved, double? MeanGap, double MeanEvaluations, double MeanSeconds,
    IReadOnlyList<CurvePoint> ByEvaluations, IReadOnlyList<CurvePoint> ByGenerations);

/// <summary>Two algorithms over a set of instances.</summary>
/// <param name="Wins">The instances on which the rank-sum test favours the first.</param>
/// <param name="P">Of the signed-rank test of whether the instances' A12 differ from a half.</param>
/// <param name="HolmP">Corrected over all pairs.</param>
internal sealed record HeadToHead(string First, string Second, int Wins, int Draws, int Losses, double MeanA12, double P, double HolmP);

/// <summary>The success rates of two groups of paired instances.</summary>
/// <param name="Pooled">For the trials of all algorithms together.</param>
internal sealed record ContrastResult(string Change, string From, string To, int Pairs, RateChange Pooled, IReadOnlyList<RateChange> Algorithms);

/// <param name="P">Of the signed-rank test over the pairs of instances.</param>
/// <param name="HolmP">Corrected over the algorithms; for the pooled rate, over the contrasts.</param>
internal sealed record RateChange(string Algorithm, double From, double To, double P, double HolmP);
