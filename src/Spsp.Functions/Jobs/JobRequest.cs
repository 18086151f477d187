using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Runs;
using Spsp.Functions.Storage;

namespace Spsp.Functions.Jobs;

/// <summary>Where a job comes from.</summary>
/// <param name="Source">One of <see cref="JobSource"/>.</param>
/// <param name="Key">Null where every request is a new job.</param>
internal sealed record JobOrigin(string Kind, string Name, string Source, StartKey? Key)
{
    public static JobOrigin OfUpload(string name, string etag) => new(JobKind.Run, name, JobSource.Drop, StartKey.OfUpload(name, etag));
}

/// <summary>What makes two starts the same start.</summary>
/// <param name="Fingerprint">A digest of the request, to notice a key that is used again for another one.</param>
internal sealed record StartKey(string Hash, string? Fingerprint = null)
{
    // The host quotes an ETag in one place and not in another.
    public static StartKey OfUpload(string name, string etag) => new(StoredJson.Hash(new[] { JobSource.Drop, name, etag.Trim('"') }));
}

/// <summary>The snapshot that a search works on.</summary>
internal sealed record SearchInput(Instance Instance, Dictionary<string, string> Options)
{
    public Solver CreateSolver() => Solver.Create(Instance, OptionText.Parse(Options));
}

/// <summary>A search that has passed every check, with its share of the work.</summary>
internal sealed record PlannedSearch(SearchInput Input, string Algorithm, int Trials, double TrialSeconds)
{
    public static PlannedSearch Of(Instance instance, RunOptions options)
    {
        var solver = Solver.Create(instance, options);
        return new(new(instance, OptionText.Format(options)), solver.Settings.Algorithm, solver.Settings.Trials, solver.EstimatedTrialSeconds);
    }
}

/// <summary>A start that is refused for the state of the service, not for its input.</summary>
internal sealed class StartRefusedException(StartRefusal reason, string message) : Exception(message)
{
    public StartRefusal Reason => reason;
}

internal enum StartRefusal
{
    Busy,
    KeyReused,
}
