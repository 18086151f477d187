using System.Runtime.Intrinsics;

namespace Spsp.Core.Evaluation;

/// <summary>Brings a dedication matrix within the dedication step and the team sizes.</summary>
internal sealed class MatrixShaper(Problem problem)
{
    private readonly Lanes _capacities = problem.NewRow(problem.Capacity);
    private readonly double[] _sorted = new double[problem.EmployeeCount];

    public static bool IsNeeded(Problem problem) =>
        problem.Rules.DedicationStep is not null || problem.Staffing.Any(staffing => staffing.Limit < staffing.Candidates.Length);

    public void Shape(Lanes matrix, Lanes shaped)
    {
        shaped.CopyFrom(matrix);
        for (var task = 0; task < problem.TaskCount; task++)
        {
            if (problem.Staffing[task] is var staffing && staffing.Limit < staffing.Candidates.Length)
            {
                KeepLargest(problem.Row(shaped, task), staffing.Limit);
            }
        }

        if (problem.Rules.DedicationStep is { } step)
        {
            var cells = shaped.Vectors;
            var capacities = _capacities.Vectors;
            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = Vector512.MinNative(Vector512.Round(cells[i] / step) * step, capacities[i % capacities.Length]);
            }
        }
    }

    private void KeepLargest(Span<double> row, int count)
    {
        row.CopyTo(_sorted);
        _sorted.AsSpan().Sort();
        var least = _sorted[^count];
        var tiedSeats = _sorted.AsSpan(^count).Count(least);
        foreach (ref var dedication in row)
        {
            if (dedication < least || (dedication == least && tiedSeats-- <= 0))
            {
                dedication = 0;
            }
        }
    }
}
