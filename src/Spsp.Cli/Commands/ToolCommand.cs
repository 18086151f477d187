using System.CommandLine;
using Spsp.Cli.Output;

namespace Spsp.Cli.Commands;

internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Returns the exit code.</summary>
    public abstract int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation);
}
