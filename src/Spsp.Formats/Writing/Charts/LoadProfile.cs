namespace Spsp.Formats.Writing.Charts;

/// <summary>A time in which a person's load does not change.</summary>
internal readonly record struct LoadStep(double From, double To, double Load);

/// <summary>One person's load over time.</summary>
internal static class LoadProfile
{
    // Loads and times that differ by less than this differ by rounding.
    private const double Tolerance = 1e-9;

    /// <summary>From the person's first start to their last finish, idle times included.</summary>
    public static List<LoadStep> Of(PersonRow person)
    {
        var changes = person.Jobs
            .SelectMany(job => new[] { (Time: job.Row.Slot.Start, Change: job.Dedication), (Time: job.Row.Slot.Finish, Change: -job.Dedication) })
            .OrderBy(change => change.Time)
            .ToList();
        var steps = new List<LoadStep>();
        var load = 0.0;
        foreach (var (change, next) in changes.Zip(changes.Skip(1)))
        {
            load += change.Change;
            if (next.Time - change.Time <= Tolerance)
            {
                continue;
            }

            if (steps.Count > 0 && Math.Abs(steps[^1].Load - load) <= Tolerance)
            {
                steps[^1] = steps[^1] with { To = next.Time };
            }
            else
            {
                steps.Add(new(change.Time, next.Time, load));
            }
        }

        return steps;
    }

    /// <summary>Joins steps that are too short to see into their mean, but keeps the peak where that is overwork.</summary>
    public static IEnumerable<LoadStep> Thin(List<LoadStep> steps, double shortest, double availability)
    {
        for (var first = 0; first < steps.Count;)
        {
            var end = first + 1;
            while (end < steps.Count && steps[end].To - steps[first].From <= shortest)
            {
                end++;
            }

            var run = steps[first..end];
            var peak = run.MaxBy(step => step.Load);
            var mean = run.Sum(step => step.Load * (step.To - step.From)) / (run[^1].To - run[0].From);
            yield return new(run[0].From, run[^1].To, IsOverwork(peak, availability) ? peak.Load : mean);
            first = end;
        }
    }

    public static bool IsOverwork(LoadStep step, double availability) => step.Load > availability + 1e-6;
}
