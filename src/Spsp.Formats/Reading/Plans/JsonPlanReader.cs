using System.Text.Json;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Formats.Reading.Json;
using Spsp.Formats.Writing;

namespace Spsp.Formats.Reading.Plans;

/// <summary>The schedule in a result. Only its tasks are needed, so a plan written by hand or by another solver can be checked too.</summary>
internal sealed class JsonPlanReader(PlanNames names, Findings findings)
{
    public Plan Read(string text, InputLimits limits)
    {
        using var document = JsonText.Parse(text, limits);
        var root = document.RootElement;
        JsonText.CheckVersion(root, ResultJson.SchemaVersion);
        var (schedule, path) = root.Find("best") is { } best ? (best, "best.tasks") : (root, "tasks");
        if (schedule.Find("tasks") is not { ValueKind: JsonValueKind.Array } tasks || !tasks.EnumerateArray().Any(task => task.Find("team") is not null))
        {
            throw new InputException(path, "This JSON holds no plan; give a result, whose best.tasks each have an id, a start and a team.");
        }

        limits.CheckTasks(tasks.GetArrayLength());
        var settings = ReadSettings(root.Find("options"));
        return new([.. tasks.EnumerateArray().Select((task, j) => ReadTask(task, $"{path}[{j}]", settings)).OfType<ScheduledTask>()], settings);
    }

    // Options cut down by hand no longer say which rules applied, so the project's defaults do.
    private RunSettings? ReadSettings(JsonElement? options)
    {
        try
        {
            return options?.Find("costWeight") is null ? null : options.Value.Deserialize<RunSettings>(ResultJson.Options);
        }
        catch (JsonException fault)
        {
            findings.Refuse($"options{fault.Path?.TrimStart('$')}", "The result's options are damaged; restore them, or remove \"options\" to check under the project's own rules.");
            return null;
        }
    }

    private ScheduledTask? ReadTask(JsonElement task, string place, RunSettings? settings)
    {
        var team = new List<Assignment>();
        if (task.Find("team") is { ValueKind: JsonValueKind.Array } members)
        {
            foreach (var (k, member) in members.EnumerateArray().Index())
            {
                names.AddMember(team, member.Find("employee")?.AsText() ?? member.AsText() ?? "", Number(member, "dedication", $"{place}.team[{k}]"), $"{place}.team[{k}]", settings);
            }
        }
        else if (task.Find("team") is not null)
        {
            findings.Refuse($"{place}.team", "Give a list here, such as [{ \"employee\": \"3\", \"dedication\": 0.5 }].");
        }

        return names.Task(task.Find("id")?.AsText(), task.Find("name")?.AsText(), place) is { } found
            ? new(found.Id, Number(task, "start", place) ?? double.NaN, Number(task, "finish", place) ?? double.NaN, team)
            : null;
    }

    private double? Number(JsonElement owner, string key, string place)
    {
        if (owner.Find(key) is { } value && value.AsNumber() is null)
        {
            findings.Refuse($"{place}.{key}", $"{Findings.Quote(value.GetRawText())} is not a number; give one, or leave it out.");
        }

        return owner.Find(key)?.AsNumber();
    }
}
