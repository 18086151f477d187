using Spsp.Core.Bounds;
using Spsp.Core.Evaluation;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Search;

namespace Spsp.Core.Runs;

/// <summary>Fills in what a user left unsaid.</summary>
internal static class RunDefaults
{
    private const double LiteratureCostWeight = 1e-6;
    private const double LiteratureDurationWeight = 0.1;

    public static Rules Rules(Instance instance, RunOptions options)
    {
        var rules = (options.Rules is { } name ? name == "paper" : instance.UsesLiteratureDefaults) ? Model.Rules.Paper : Model.Rules.Team;
        return new Rules
        {
            DedicationStep = options.DedicationStep is 0 ? null : options.DedicationStep ?? rules.DedicationStep,
            MaxTeamSize = options.MaxTeamSize is 0 ? null : options.MaxTeamSize ?? rules.MaxTeamSize,
            QualifiedOnly = options.QualifiedOnly ?? rules.QualifiedOnly,
            AllowWaiting = options.AllowWaiting ?? rules.AllowWaiting,
        };
    }

    public static RunSettings Settings(Problem problem, RunOptions options)
    {
        var algorithm = options.Algorithm ?? "ide";
        var searchesTeams = Algorithms.SearchesTeams(algorithm, problem);
        var hasLimit = options.Evaluations is not null || options.Generations is not null || options.Seconds is not null;
        var (costWeight, durationWeight) = problem.Instance.UsesLiteratureDefaults ? (LiteratureCostWeight, LiteratureDurationWeight) : Weights(problem);
        var settings = new RunSettings
        {
            Algorithm = algorithm,
            Rules = problem.Rules,
            Seed = options.Seed ?? 1,
            Trials = options.Trials ?? (searchesTeams ? 4 : 20),
            Population = options.Population ?? (searchesTeams ? 4 : 40),
            Evaluations = hasLimit || algorithm != "ide" ? options.Evaluations : Workload.DefaultEvaluations(problem),
            Generations = hasLimit || algorithm == "ide" ? options.Generations : 10_000,
            Seconds = options.Seconds,
            Stall = options.Stall,
            CostWeight = options.CostWeight ?? costWeight,
            DurationWeight = options.DurationWeight ?? durationWeight,
            Deadline = Deadline(problem.Instance, options),
            Budget = options.Budget ?? problem.Instance.Budget,
        };
        return settings is { CostWeight: 0, DurationWeight: 0 }
            ? throw new InputException("options 'costWeight' and 'durationWeight'", "Both are 0, so no schedule is better than another; raise one.")
            : settings;
    }

    // Each term over its own lower bound. Where unpaid people make the cost's bound 0, the mean salary stands in.
    private static (double Cost, double Duration) Weights(Problem problem)
    {
        var cost = SimpleBounds.LeastCost(problem) is var least and > 0 ? least : problem.TotalEffort * problem.Salary.Average();
        var duration = SimpleBounds.ShortestDuration(problem);
        return (cost > 0 ? 1 / cost / problem.MoneyUnit : 0, duration > 0 ? 1 / duration : 1);
    }

    private static double? Deadline(Instance instance, RunOptions options)
    {
        if (options.Deadline is not null || options.DeadlineDate is not { } date)
        {
            return options.Deadline ?? instance.Deadline;
        }

        return instance.Calendar.MonthsToEndOf(date) switch
        {
            null => throw new InputException("option 'deadline'", "A deadline that is a date needs the project's start date; give that too."),
            <= 0 => throw new InputException("option 'deadline'", "There is no working day between the project's start and this date; give a later one."),
            var months => months,
        };
    }
}
