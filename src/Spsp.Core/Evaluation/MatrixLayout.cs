using Spsp.Core.Results;

namespace Spsp.Core.Evaluation;

/// <summary>How a dedication matrix lies in <see cref="Lanes"/>: a row for each task, padded with zeros to whole vectors.</summary>
internal static class MatrixLayout
{
    public static int RowVectors(this Problem problem) => Lanes.VectorsFor(problem.EmployeeCount);

    public static Lanes NewMatrix(this Problem problem) => new(problem.TaskCount * problem.RowVectors());

    public static Span<double> Row(this Problem problem, Lanes matrix, int task) =>
        matrix.Values.Slice(task * problem.RowVectors() * Lanes.Width, problem.EmployeeCount);

    public static Lanes NewRow(this Problem problem, double[] perEmployee)
    {
        var row = new Lanes(problem.RowVectors());
        perEmployee.CopyTo(row.Values);
        return row;
    }

    /// <summary>The most that each person may give each task.</summary>
    public static Lanes DedicationLimits(this Problem problem)
    {
        var limits = problem.NewMatrix();
        for (var task = 0; task < problem.TaskCount; task++)
        {
            var row = problem.Row(limits, task);
            foreach (var person in problem.Staffing[task].Candidates)
            {
                row[person] = problem.Capacity[person];
            }
        }

        return limits;
    }

    public static ScheduledTask[] ToPlan(this Problem problem, Lanes matrix, double[]? starts) =>
        problem.ToPlan(task => problem.Row(matrix, task).ToArray().Index().Where(member => member.Item > 0), starts);
}
