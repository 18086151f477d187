using Spsp.Core.Model;
using Spsp.Core.Options;

namespace Spsp.Core.Experiments;

/// <summary>An algorithm in a comparison, with any search options of its own.</summary>
internal sealed record Contender(string Name, RunOptions Options)
{
    // Any other option would change the problem, and objectives could no longer be compared.
    private static readonly string[] OwnOptions = ["population", "evaluations", "generations", "seconds", "stall"];

    /// <summary>Reads <c>de</c>, or a variant such as <c>de:population=100:generations=500</c>.</summary>
    public static Contender Parse(string text, RunOptions shared)
    {
        var parts = text.Split(':', StringSplitOptions.TrimEntries);
        var own = parts.Skip(1).Select(part => part.Split('=', StringSplitOptions.TrimEntries) is [var name, var value] && OwnOptions.Contains(OptionText.Find(name)?.Name)
            ? KeyValuePair.Create(name, value)
            : throw new InputException($"algorithm '{text}'", $"'{part}' is not allowed; after a colon give name=value, with one of {string.Join(", ", OwnOptions)}."));
        var options = OptionText.Parse([new("algorithm", parts[0]), .. own], shared);
        return new(string.Join(':', parts.Skip(1).Prepend(options.Algorithm)), options);
    }
}
