using Spsp.Core.Experiments;
using Spsp.Formats.Experiments;

namespace Spsp.Cli.Output;

/// <summary>An experiment in the terminal. The findings come last, where they stay in view.</summary>
internal static class ExperimentText
{
    public static IEnumerable<string> Of(ExperimentResult result, int width)
    {
        // Where there are groups, their table stands in for hundreds of rows.
        IEnumerable<TextTable> tables = result switch
        {
            { Groups.Count: > 0 } => ExperimentTables.Overview(result),
            { Instances: [var only] } => [ExperimentTables.Cells(result.Instances), ExperimentTables.Tests(only)],
            _ => [ExperimentTables.Cells(result.Instances), .. ExperimentTables.Overview(result)],
        };
        return
        [
            $"{result.Title}: {ExperimentProtocol.Scope(result)}",
            .. TerminalText.Wrap(ExperimentProtocol.Settings(result), width),
            .. tables.Where(table => table.Rows.Count > 0).SelectMany(table => TableLayout.Lines(table, width)),
            .. TerminalText.List("Findings", result.Findings, width),
            .. TerminalText.List("Notes", result.Warnings, width),
        ];
    }
}
