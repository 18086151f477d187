using Spsp.Functions.Jobs;

namespace Spsp.Functions.Orchestrations;

/// <summary>How a job is fanned out. It is fixed at the start, so that a changed setting cannot upset a replay.</summary>
internal sealed record JobPlan(JobKey Job, IReadOnlyList<SearchSize> Searches, int Parallelism, int RetryAttempts)
{
    // An activity costs some tens of milliseconds of its own, so short trials share one.
    private const double BatchSeconds = 2;
    private const int MostTrialsInBatch = 250;

    public static JobPlan Of(JobKey job, IReadOnlyList<PlannedSearch> searches, PipelineSettings settings)
    {
        var lanes = LanesOfEach(settings.Parallelism, searches.Count);
        return new(job, [.. searches.Select(search => SizeOf(search.Trials, search.TrialSeconds, lanes))], settings.Parallelism, settings.RetryAttempts);
    }

    public static SearchSize SizeOf(int trials, double trialSeconds, int lanes)
    {
        var evenShare = Math.Ceiling((double)trials / lanes);
        return new(trials, (int)Math.Clamp(BatchSeconds / Math.Max(trialSeconds, double.Epsilon), 1, Math.Min(evenShare, MostTrialsInBatch)));
    }

    public SearchState SearchOf(int cell) => new(new(Job, cell), Searches[cell], LanesOfEach(Parallelism, Searches.Count), RetryAttempts);

    private static int LanesOfEach(int parallelism, int searches) => (parallelism + searches - 1) / searches;
}

internal sealed record SearchSize(int Trials, int TrialsInBatch);
