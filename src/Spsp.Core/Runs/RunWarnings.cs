using Spsp.Core.Evaluation;
using static Spsp.Core.Model.Wording;

namespace Spsp.Core.Runs;

/// <summary>What the rules take away that a user might not expect.</summary>
internal static class RunWarnings
{
    public static IEnumerable<string> Of(Problem problem)
    {
        var cut = problem.Instance.Employees.Index().Where(entry => problem.Capacity[entry.Index] < entry.Item.MaxDedication - 1e-9).ToList();
        if (cut.Count > 0 && problem.Rules.DedicationStep is { } step)
        {
            var names = Quoted(cut.Select(entry => entry.Item.Label));
            yield return $"Dedications are multiples of {Number(step)}, so part of the time of {names} cannot be used; a smaller dedication step, such as 0.1, may use it.";
        }
    }
}
