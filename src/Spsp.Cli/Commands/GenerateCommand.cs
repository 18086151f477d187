using System.CommandLine;
using System.Text;
using Spsp.Cli.Files;
using Spsp.Cli.Flags;
using Spsp.Cli.Output;
using Spsp.Core.Experiments;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Formats.Experiments;
using Spsp.Formats.Reading;
using Spsp.Formats.Writing;

namespace Spsp.Cli.Commands;

internal sealed class GenerateCommand : ToolCommand
{
    private readonly Dictionary<GeneratorQuantity, Option<string>> _quantities = GeneratorQuantity.All
        .ToDictionary(quantity => quantity, quantity => new Option<string>(quantity.Flag) { Description = quantity.Description, HelpName = "n|a-b|distribution" });

    private readonly Option<string> _config = new("--config") { Description = "A configuration of Alba and Chicano's generator; flags amend it.", HelpName = "file" };
    private readonly Option<bool> _allowUnsolvable = new("--allow-unsolvable") { Description = "Let a task need a skill that nobody holds." };
    private readonly WholeFlag _seed = new("--seed", "The first instance's seed; the next gets one more. Default: 1.", 0, long.MaxValue / 2);
    private readonly WholeFlag _count = new("--count", "Instances to write. Default: 1.", 1, 100_000);
    private readonly Option<string> _preset = new("--preset") { Description = "Write the 50 instances of the paper's study instead." };
    private readonly Option<string> _out = new("--out", "-o") { Description = "A .conf file or a folder. Default: standard output.", HelpName = "path" };

    public GenerateCommand()
        : base("generate", "Write seeded random instances in the .conf format.")
    {
        _preset.AcceptOnlyFromAmong([.. PaperStudy.Presets]);
        Array.ForEach<Option>([.. _quantities.Values, _config, _allowUnsolvable, _seed, _count, _preset, _out], Add);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var (count, instances) = parsed.GetValue(_preset) is null ? Drawn(parsed, terminal) : OfPreset(parsed);
        var target = parsed.GetValue(_out) ?? InputFiles.StandardStream;
        var isFile = !Directory.Exists(target) && (count == 1 ? Path.HasExtension(target) : target.EndsWith(".conf", StringComparison.OrdinalIgnoreCase));
        if (count > 1 && (isFile || target == InputFiles.StandardStream))
        {
            throw new InputException(null, "Several instances need a folder; name one with --out.");
        }

        foreach (var instance in instances)
        {
            var content = Encoding.UTF8.GetBytes(ConfWriter.Write(instance));
            if (target == InputFiles.StandardStream)
            {
                terminal.Print(content);
                return ExitCode.Success;
            }

            OutputFolder.WriteFile(isFile ? target : Path.Combine(target, $"{instance.Name}.conf"), content);
        }

        terminal.Notify([$"Wrote {Figures.Count(count, "instance")} to {target}"]);
        return ExitCode.Success;
    }

    private (int Count, IEnumerable<Instance> Instances) OfPreset(ParseResult parsed)
    {
        if (Options.Except([_preset, _out]).FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } other)
        {
            throw new InputException($"option '{other.Name}'", "A preset's instances are fixed; leave out this option, or --preset.");
        }

        var study = PaperStudy.Instances();
        return (study.Count, study.Select(entry => entry.Instance));
    }

    private (int Count, IEnumerable<Instance> Instances) Drawn(ParseResult parsed, Terminal terminal)
    {
        var settings = parsed.GetValue(_config) is { } path ? GeneratorConfiguration.Read(InputFiles.Read(path, InputLimits.Default, terminal)) : new();
        settings = settings with { AllowUnsolvable = parsed.GetValue(_allowUnsolvable) };
        foreach (var (quantity, option) in _quantities)
        {
            if (parsed.GetValue(option) is { } text)
            {
                settings = quantity.Set(settings, DrawText.Parse(text) ?? throw Usage.BadValue(option, text, DrawText.Expected));
            }
        }

        var (seed, count) = (_seed.Read(parsed) ?? 1, (int)(_count.Read(parsed) ?? 1));
        return (count, Enumerable.Range(0, count).Select(index => InstanceGenerator.Generate(settings, seed + index)));
    }
}
