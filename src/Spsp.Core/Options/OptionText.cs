using System.Globalization;
using Spsp.Core.Model;

namespace Spsp.Core.Options;

/// <summary>Run options to and from names and values.</summary>
internal static class OptionText
{
    /// <summary>
    /// Lays the pairs over the defaults. A name may be in any letter case, with or without hyphens.
    /// Throws one <see cref="InputException"/> for all unknown names and bad values.
    /// </summary>
    public static RunOptions Parse(IEnumerable<KeyValuePair<string, string>> pairs, RunOptions? defaults = null)
    {
        var options = defaults ?? new RunOptions();
        var problems = new List<InputProblem>();
        foreach (var (name, value) in pairs)
        {
            if (Find(name) is not { } option)
            {
                problems.Add(new($"option '{name}'", $"There is no such option; use {string.Join(", ", OptionCatalog.All.Select(known => known.Name))}."));
            }
            else if (option.Set(options, value.Trim()) is { } changed)
            {
                options = changed;
            }
            else
            {
                problems.Add(new($"option '{name}'", $"'{value}' is not allowed; give {option.Expected}."));
            }
        }

        InputException.ThrowIfAny(problems);
        return options;
    }

    /// <summary>The options that are set, in a form that <see cref="Parse"/> reads back exactly.</summary>
    public static Dictionary<string, string> Format(RunOptions options) => OptionCatalog.All
        .Where(option => option.Get(options) is not null)
        .ToDictionary(option => option.Name, option => option.Get(options) switch
        {
            DateOnly date => date.ToString(OptionCatalog.DateFormat, CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        });

    public static OptionDefinition? Find(string name)
    {
        var bare = name.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        return OptionCatalog.All.FirstOrDefault(option => option.Name.Equals(bare, StringComparison.OrdinalIgnoreCase));
    }
}
