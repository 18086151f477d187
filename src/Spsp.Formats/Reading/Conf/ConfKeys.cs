using System.Globalization;
using static Spsp.Formats.Reading.Findings;

namespace Spsp.Formats.Reading.Conf;

/// <summary>The keys of a <c>.conf</c> file. Each is taken once, so that whatever is left over at the end can be named.</summary>
internal sealed class ConfKeys
{
    private static readonly string[] Shapes =
    [
        "task.number", "employee.number", "skill.number", "graph.arc.number", "graph.arc.N",
        "task.N.cost", "task.N.skill.number", "task.N.skill.N", "employee.N.salary", "employee.N.skill.number", "employee.N.skill.N",
    ];

    private readonly Dictionary<string, Property> _properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly Findings _findings;

    public ConfKeys(string text, InputLimits limits, Findings findings)
    {
        _findings = findings;
        foreach (var property in JavaProperties.Parse(text))
        {
            // Java keeps a comment after a value as part of it, but no value here can hold a '#'.
            Add(property with { Value = property.Value.Split('#', 2)[0].TrimEnd() });
            limits.CheckValues(_properties.Count);
        }
    }

    public static bool IsKnown(string key) =>
        Shapes.Contains(string.Join('.', key.Split('.', 5).Select(part => ParseWhole(part) is null ? part : "N")), StringComparer.OrdinalIgnoreCase);

    public static long? ParseWhole(string text) => long.TryParse(text.TrimStart('+'), NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;

    /// <summary>The property, or null after saying that it is missing.</summary>
    /// <param name="reason">The count that calls for it.</param>
    public Property? Take(string key, Property? reason = null)
    {
        if (!_properties.Remove(key, out var property))
        {
            _findings.Refuse(reason?.Place, reason is null
                ? $"The key '{key}' is missing; add it."
                : $"The key '{key}' is missing, though {reason.Key} is {reason.Value}; add it, or correct the count.");
        }

        return property;
    }

    /// <summary>The properties <c>prefix.0</c>, <c>prefix.1</c> and so on, as many as <c>prefix.number</c> claims and the file can hold.</summary>
    public List<Property> TakeList(string prefix, Property? reason = null)
    {
        var count = Take($"{prefix}.number", reason);
        var items = new List<Property>();
        var claimed = Whole(count);
        var missing = 0;
        for (var k = 0; missing < 3 && (claimed is null ? _properties.ContainsKey($"{prefix}.{k}") : k < claimed); k++)
        {
            if (Take($"{prefix}.{k}", count) is { } item)
            {
                items.Add(item);
            }
            else
            {
                missing++;
            }
        }

        return items;
    }

    /// <summary>How many tasks or employees the file describes, for when their count is itself at fault.</summary>
    public int CountOf(string prefix, string suffix) => Enumerable.Range(0, int.MaxValue).First(k => !_properties.ContainsKey($"{prefix}.{k}.{suffix}"));

    public long? Whole(Property? property)
    {
        var value = property is null ? null : ParseWhole(property.Value);
        if (property is not null && value is null)
        {
            _findings.Refuse(property.Place, $"{property.Key} is {Quote(property.Value)}; give a whole number, 0 or more.");
        }

        return value;
    }

    /// <summary>The number, or 1 after saying what is wrong, so that the rest of the file can still be checked.</summary>
    public double Number(Property? property)
    {
        if (property is null)
        {
            return 1;
        }

        if (ParseNumber(property.Value) is { } value)
        {
            return value;
        }

        _findings.Refuse(property.Place, $"{property.Key} is {Quote(property.Value)}; give a finite number with a decimal point and no separators, such as 7.5.");
        return 1;
    }

    public void RefuseLeftovers()
    {
        foreach (var property in _properties.Values.OrderBy(property => property.Line))
        {
            _findings.Refuse(property.Place, $"{Quote(property.Key)} lies beyond its count (numbering starts at 0); raise the count, or remove the line.");
        }
    }

    // Java also reads a literal's suffix, as in 7.0d.
    private static double? ParseNumber(string text) =>
        double.TryParse(text.TrimEnd('d', 'D', 'f', 'F'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;

    // 2 and 2.0 are one value, and so are two arcs that differ in their spaces.
    private static IEnumerable<object> Meaning(Property property) =>
        property.Value.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Select(part => ParseNumber(part) ?? (object)part);

    private void Add(Property property)
    {
        if (!IsKnown(property.Key))
        {
            _findings.Refuse(property.Place, $"{Quote(property.Key)} is not a key of the .conf format; correct or remove the line.");
        }
        else if (!_properties.TryAdd(property.Key, property))
        {
            var first = _properties[property.Key];
            if (Meaning(first).SequenceEqual(Meaning(property)))
            {
                _findings.Warn("Keys are given twice with the same value", $"{property.Key} (lines {first.Line} and {property.Line})");
            }
            else
            {
                _findings.Refuse($"{first.Place} and {property.Place}", $"{property.Key} is given twice, as {Quote(first.Value)} and {Quote(property.Value)}; remove one.");
            }
        }
    }
}
