using System.Text.Json;

namespace Spsp.Core.Options;

/// <summary>One run option, as text sets it.</summary>
/// <param name="Name">In camelCase, as in a query string, blob metadata and the app's settings.</param>
/// <param name="Expected">What a good value looks like, to follow "give".</param>
/// <param name="Get">The option's value, or null where it is unset.</param>
/// <param name="Set">The options with this one set from text, or null where the text is no good value.</param>
internal sealed record OptionDefinition(
    string Name,
    OptionKind Kind,
    string Description,
    string Expected,
    Func<RunOptions, object?> Get,
    Func<RunOptions, string, RunOptions?> Set)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    public string Flag => "--" + JsonNamingPolicy.KebabCaseLower.ConvertName(Name);
}

internal enum OptionKind
{
    Text,
    Whole,
    Number,
    Switch,
    Date,
}
