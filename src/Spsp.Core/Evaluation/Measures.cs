namespace Spsp.Core.Evaluation;

/// <summary>What the fast evaluator finds in a dedication matrix.</summary>
/// <param name="UnmetNeeds">Missing skills and missing pinned people.</param>
internal readonly record struct Measures(double Cost, double Duration, double Overwork, int Unstaffed, int UnmetNeeds)
{
    // A hundredth of the checker's tolerance: a search presses against this limit, and must not find the gap between the two.
    private const double OverworkTolerance = 1e-11;

    /// <summary>The literature's penalties.</summary>
    public double Faults => (10 * (Unstaffed + UnmetNeeds)) + (Overwork > OverworkTolerance ? 0.1 * Overwork : 0);
}
