using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Spsp.Dev.Launching;

/// <summary>A result document, for a terminal.</summary>
internal static class ResultText
{
    private const int WidestName = 40;
    private const int MembersNamed = 4;

    public static IEnumerable<string> Lines(JsonNode result)
    {
        var best = result["best"]!;
        var taskNames = NamesById(result["instance"]!["tasks"]!);
        var people = NamesById(result["instance"]!["employees"]!);
        var width = Math.Clamp(taskNames.Values.Max(name => name.Length), "Task".Length, WidestName);

        yield return $"{"Task".PadRight(width)}    Start   Finish  Team";
        foreach (var task in best["tasks"]!.AsArray().OrderBy(task => (double)task!["start"]!))
        {
            var name = taskNames[(string)task!["id"]!];
            var fitted = name.Length > width ? name[..(width - 3)] + "..." : name.PadRight(width);
            yield return Invariant($"{fitted} {(double)task["start"]!,8:0.00} {(double)task["finish"]!,8:0.00}  {TeamOf(task, people)}").TrimEnd();
        }

        yield return "";
        yield return Invariant($"Duration {(double)best["duration"]!:0.00} months, cost {(double)best["cost"]!:N0}. Times are months from the start.");
        yield return (double?)result["gap"] is { } gap
            ? Invariant($"Feasible, and within {Math.Max(gap, 0) * 100:0.00}% of the best possible.")
            : "No feasible schedule was found; this is the nearest one.";
        foreach (var violation in best["violations"]?.AsArray() ?? [])
        {
            yield return $"Broken: {Printable($"{violation!["message"]}")}";
        }

        foreach (var warning in result["warnings"]?.AsArray() ?? [])
        {
            yield return $"Warning: {Printable($"{warning}")}";
        }
    }

    /// <summary>Users' text must not steer the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    private static string TeamOf(JsonNode task, Dictionary<string, string> people)
    {
        var team = task["team"]!.AsArray();
        var named = string.Join(", ", team.Take(MembersNamed).Select(member => Invariant($"{people[(string)member!["employee"]!]} ({(double)member["dedication"]! * 100:0}%)")));
        return team.Count > MembersNamed ? $"{named} and {team.Count - MembersNamed} more" : named;
    }

    private static Dictionary<string, string> NamesById(JsonNode items) =>
        items.AsArray().ToDictionary(item => (string)item!["id"]!, item => Printable((string?)item!["name"] ?? (string)item["id"]!));
}
