using System.CommandLine;
using Spsp.Cli.Files;
using Spsp.Cli.Flags;
using Spsp.Cli.Output;
using Spsp.Core.Runs;
using Spsp.Formats.Reading;

namespace Spsp.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    // Accepted, so that a solve's flags can be used again as they are, but of no effect here.
    private static readonly string[] SearchFlags = ["--algorithm", "--trials", "--seed", "--population", "--evaluations", "--generations", "--seconds", "--stall"];

    private readonly Argument<string[]> _files = new("file")
    {
        Description = "The project (one file, or two CSV files), then optionally a plan: a result, or an exported sheet that you edited.",
        Arity = new(1, 3),
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print only the findings, as JSON." };
    private readonly RunFlags _options = new();
    private readonly LimitFlags _limits = new();

    public CheckCommand()
        : base("check", "Validate a project; given a plan too, recompute it and name each broken rule.")
    {
        Add(_files);
        Array.ForEach<Option>([_json, .. _options.All, .. _limits.All], Add);
        foreach (var option in _options.All)
        {
            option.Hidden = SearchFlags.Contains(option.Name);
        }
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var (options, limits) = (_options.Read(parsed), _limits.Read(parsed));
        var solver = Solver.Create(InstanceReader.Read([.. parsed.GetRequiredValue(_files).Select(path => InputFiles.Read(path, limits, terminal))], options, limits), options);
        var report = new CheckReport(solver.Instance, solver.Settings, solver.LowerBound, null);
        if (parsed.GetValue(_json))
        {
            terminal.Print(report.ToJson());
        }
        else
        {
            terminal.Print(report.ToText(terminal.Width));
        }

        return report.Schedule is { Feasible: false } ? ExitCode.Infeasible : ExitCode.Success;
    }
}
