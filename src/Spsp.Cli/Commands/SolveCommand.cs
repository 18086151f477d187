using System.CommandLine;
using Spsp.Cli.Files;
using Spsp.Cli.Flags;
using Spsp.Cli.Output;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Formats.Reading;
using Spsp.Formats.Writing;

namespace Spsp.Cli.Commands;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("file")
    {
        Description = "An xlsx, JSON, Microsoft Project XML or .conf file, or two CSV files (tasks and people); - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print only the result, as JSON." };
    private readonly Option<string> _out = new("--out", "-o") { Description = "Write the report and every export to this folder.", HelpName = "folder" };
    private readonly WholeFlag _threads = WholeFlag.Threads();
    private readonly RunFlags _options = new();
    private readonly LimitFlags _limits = new();

    public SolveCommand()
        : base("solve", "Find the best plan for a project.")
    {
        Add(_files);
        Array.ForEach<Option>([_json, _out, _threads, .. _options.All, .. _limits.All], Add);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var (options, limits, threads) = (_options.Read(parsed), _limits.Read(parsed), (int?)_threads.Read(parsed));
        var paths = parsed.GetRequiredValue(_files);
        var solver = Solver.Create(InstanceReader.Read([.. paths.Select(path => InputFiles.Read(path, limits, terminal))], options, limits), options);
        var folder = OutputFolder.Prepare(parsed.GetValue(_out), ResultFormats.All.Select(format => format.FileName), paths);

        using var interruption = new Interruption(cancellation);
        var result = Search(solver, threads, terminal, interruption.Token);
        if (parsed.GetValue(_json))
        {
            terminal.Print(ResultJson.Write(result));
            terminal.Notify(result.Best.Feasible ? [] : ["No feasible schedule was found.", .. PlanSummary.Obstacles(result)]);
        }
        else
        {
            terminal.Print(PlanSummary.Of(result, terminal.Width));
        }

        if (interruption.Token.IsCancellationRequested)
        {
            terminal.Notify(["Stopped early; this is the best schedule so far."]);
        }

        folder?.WriteAll(ResultFormats.All.Select(format => (format.FileName, format.Write(result))), terminal);
        return result.Best.Feasible ? ExitCode.Success : ExitCode.Infeasible;
    }

    private static RunResult Search(Solver solver, int? threads, Terminal terminal, CancellationToken cancellation)
    {
        using var progress = new ProgressLine(terminal, solver.Settings.Trials, done: 0, "Ctrl-C keeps the best so far");
        return solver.Solve(threads, _ => progress.Advance(), cancellation);
    }
}
