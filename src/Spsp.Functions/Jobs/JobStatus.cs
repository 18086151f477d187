namespace Spsp.Functions.Jobs;

// Texts and not enums, since rows, filters and responses all spell them this way.
internal static class JobStatus
{
    public const string Queued = "queued";
    public const string Running = "running";
    public const string Completed = "completed";
    public const string Cancelled = "cancelled";
    public const string Rejected = "rejected";
    public const string Failed = "failed";
}

internal static class JobKind
{
    public const string Run = "run";
    public const string Experiment = "experiment";
}

internal static class JobSource
{
    public const string Request = "request";
    public const string Drop = "drop";
}
