namespace Spsp.Core.Evaluation;

/// <summary>What the search knows of a candidate.</summary>
/// <param name="Penalty">0 for a feasible candidate.</param>
internal readonly record struct Score(double Objective, double Penalty = 0)
{
    public static Score Worst { get; } = new(double.MaxValue / 4, double.MaxValue / 4);

    public bool IsFeasible => Penalty == 0;

    public double Penalised => Objective + Penalty;

    /// <summary>A feasible candidate beats an infeasible one at any scale of salary.</summary>
    public bool Beats(Score other) => IsFeasible == other.IsFeasible ? Penalised < other.Penalised : IsFeasible;
}
