namespace Spsp.Dev.Launching;

internal sealed record LaunchOptions
{
    public FileInfo? File { get; init; }

    /// <summary>The run options of <see cref="File"/>, which travel as its blob's metadata.</summary>
    public required Dictionary<string, string> RunOptions { get; init; }

    public bool Once { get; init; }

    public bool Json { get; init; }

    public int Port { get; init; }

    public string? DataFolder { get; init; }

    public string? AppFolder { get; init; }

    public string? Key { get; init; }

    public bool NoCoreTools { get; init; }

    public bool Verbose { get; init; }
}
