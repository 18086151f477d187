using System.CommandLine;
using Spsp.Formats.Reading;
using static System.FormattableString;

namespace Spsp.Cli.Flags;

/// <summary>A flag for each limit on an input file.</summary>
internal sealed class LimitFlags
{
    private const long MostBytes = 2_000_000_000;

    // Readers walk nested input by recursion, so this limit cannot be lifted altogether.
    private const int MostDepth = 1000;

    private readonly (WholeFlag Flag, Func<InputLimits, long, InputLimits> Set)[] _limits =
    [
        (Flag("--max-file-bytes", "a file's size", InputLimits.Default.MaxFileBytes, MostBytes), (limits, value) => limits with { MaxFileBytes = value }),
        (Flag("--max-unpacked-bytes", "what an xlsx or zip file unpacks to", InputLimits.Default.MaxUnpackedBytes, MostBytes), (limits, value) => limits with { MaxUnpackedBytes = value }),
        (Flag("--max-depth", "the nesting of JSON and XML", InputLimits.Default.MaxDepth, MostDepth), (limits, value) => limits with { MaxDepth = (int)value }),
        (Flag("--max-tasks", "tasks", InputLimits.Default.MaxTasks, int.MaxValue), (limits, value) => limits with { MaxTasks = (int)value }),
        (Flag("--max-people", "people", InputLimits.Default.MaxPeople, int.MaxValue), (limits, value) => limits with { MaxPeople = (int)value }),
        (Flag("--max-values", "a file's cells, keys or values", InputLimits.Default.MaxValues, int.MaxValue), (limits, value) => limits with { MaxValues = (int)value }),
    ];

    public IEnumerable<Option> All => _limits.Select(limit => limit.Flag);

    public InputLimits Read(ParseResult parsed) =>
        _limits.Aggregate(InputLimits.Default, (limits, limit) => limit.Flag.Read(parsed) is { } value ? limit.Set(limits, value) : limits);

    /// <summary>The flag of the limit that a reader's refusal names, as <c>--max-tasks</c> for "(MaxTasks)".</summary>
    public string? NamedIn(string refusal) =>
        All.Select(flag => flag.Name).FirstOrDefault(name => refusal.Contains($"({name.Replace("-", "", StringComparison.Ordinal)})", StringComparison.OrdinalIgnoreCase));

    private static WholeFlag Flag(string name, string what, long usual, long most) => new(name, Invariant($"The limit on {what}. Default: {usual}."), 1, most);
}
