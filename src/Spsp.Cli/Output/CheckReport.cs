using System.Text.Json;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Formats.Writing;

namespace Spsp.Cli.Output;

/// <summary>What <c>check</c> found in a sound instance.</summary>
/// <param name="Schedule">The plan as the checker worked it out; null where none was given.</param>
internal sealed record CheckReport(Instance Instance, RunSettings Settings, double LowerBound, Schedule? Schedule)
{
    public byte[] ToJson()
    {
        var document = new
        {
            SchemaVersion = 1,
            Options = new { Settings.Rules, Settings.CostWeight, Settings.DurationWeight, Settings.Deadline, Settings.Budget },
            Schedule,
            LowerBound,
            Gap = Facts.GapOf(Schedule, LowerBound),
            Instance.Warnings,
            Instance,
        };
        return [.. JsonSerializer.SerializeToUtf8Bytes(document, ResultJson.Options), (byte)'\n'];
    }

    public IEnumerable<string> ToText(int width) =>
    [
        Facts.Heading(Instance),
        Schedule switch
        {
            null => "The project is valid.",
            { Feasible: true } => "The plan is feasible: it meets every rule.",
            _ => $"The plan is NOT FEASIBLE: {Figures.Count(Schedule.Violations.Count, "broken rule")}.",
        },
        .. TerminalText.List("Warnings", Instance.Warnings, width),
        .. TerminalText.List("Broken rules", [.. Schedule?.Violations.Select(violation => violation.Message) ?? []], width),
        .. Facts.Lines([("Work", Figures.Count(Instance.Tasks.Sum(task => task.Effort), "person-month", decimals: 2)), .. Facts.Of(Schedule, Instance, Settings, LowerBound)], width),
    ];
}
