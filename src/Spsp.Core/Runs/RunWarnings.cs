using Spsp.Core.Evaluation;
using Spsp.Core.Results;
using static Spsp.Core.Model.Wording;

namespace Spsp.Core.Runs;

/// <summary>What the rules, or an early end, take away that a user might not expect.</summary>
internal static class RunWarnings
{
    public static IEnumerable<string> Of(Problem problem, int trialsAsked, IEnumerable<TrialSummary> trials)
    {
        if (trials.Count(trial => trial.StopReason != StopReason.Cancelled) is var whole && whole < trialsAsked)
        {
            yield return $"The search was cut short, with {Number(whole)} of {Number(trialsAsked)} trials run to their end; a whole run may find a better plan.";
        }

        var cut = problem.Instance.Employees.Index().Where(entry => problem.Capacity[entry.Index] < entry.Item.MaxDedication - 1e-9).ToList();
        if (cut.Count > 0 && problem.Rules.DedicationStep is { } step)
        {
            var names = Quoted(cut.Select(entry => entry.Item.Label));
            yield return $"Dedications are multiples of {Number(step)}, so part of the time of {names} cannot be used; a smaller dedication step, such as 0.1, may use it.";
        }
    }
}
