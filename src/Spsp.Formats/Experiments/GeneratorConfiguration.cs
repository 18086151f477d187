using System.Globalization;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Formats.Reading;
using Spsp.Formats.Reading.Conf;
using Spsp.Formats.Reading.Text;

namespace Spsp.Formats.Experiments;

/// <summary>Reads a configuration file of Alba and Chicano's instance generator. What it leaves out keeps its default.</summary>
internal sealed class GeneratorConfiguration
{
    private const int DeepestRounding = 8;

    private readonly Dictionary<string, Property> _unread = [];
    private readonly List<InputProblem> _problems = [];

    public static GeneratorSettings Read(InputFile input)
    {
        var file = new GeneratorConfiguration();
        foreach (var property in JavaProperties.Parse(TextDecoder.Decode(input, new Findings())))
        {
            if (!file._unread.TryAdd(property.Key, property) && file._unread[property.Key] is var earlier && earlier.Value != property.Value)
            {
                file._problems.Add(new($"{earlier.Place}; {property.Place}", $"'{property.Key}' is given twice with different values; keep one."));
            }
        }

        if (file._unread.Count == 0)
        {
            throw new InputException(null, "The configuration is empty; give lines such as 'task.number = UniformInt'.");
        }

        var settings = GeneratorQuantity.All.Aggregate(new GeneratorSettings(), (soFar, quantity) => file.ReadDraw(quantity.Key) is { } draw ? quantity.Set(soFar, draw) : soFar);
        InputException.ThrowIfAny(file._problems);
        InputException.ThrowIfAny([.. file._unread.Values.Select(property => new InputProblem(property.Place, $"The generator has no use for '{property.Key}'; correct or remove it."))]);
        return settings;
    }

    private Draw? ReadDraw(string key, int depth = 0)
    {
        if (!_unread.Remove(key, out var kind))
        {
            return null;
        }

        var draw = kind.Value.ToUpperInvariant() switch
        {
            "UNIFORMINT" => new Draw.UniformInt((int)Parameter("minvalue"), (int)Parameter("maxvalue")),
            "UNIFORM" => new Draw.Uniform(Parameter("minvalue"), Parameter("maxvalue")),
            "NORMAL" => new Draw.Normal(Parameter("mu"), Parameter("sigma")),
            "ROUND" when depth < DeepestRounding => new Draw.Rounded(ReadDraw($"{key}.parameter.distribution", depth + 1) ?? Missing("distribution")),
            _ => DrawText.Parse(kind.Value),
        };
        if (draw is not { IsSound: true })
        {
            _problems.Add(new(kind.Place, draw is null
                ? $"'{kind.Value}' is no distribution; give UniformInt, Uniform, Normal, Round or a number."
                : $"The parameters of '{key}' are unsound; give a minvalue no larger than the maxvalue, and a sigma of 0 or more."));
        }

        return draw;

        double Parameter(string name)
        {
            if (!_unread.Remove($"{key}.parameter.{name}", out var parameter))
            {
                return Missing(name);
            }

            if (!double.TryParse(parameter.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value))
            {
                _problems.Add(new(parameter.Place, $"'{parameter.Value}' is not a number; give one, with a decimal point."));
            }

            return value;
        }

        int Missing(string name)
        {
            _problems.Add(new(kind.Place, $"{kind.Value} needs '{key}.parameter.{name}'; add it."));
            return 0;
        }
    }
}
