using System.CommandLine;
using System.CommandLine.Parsing;
using Spsp.Core.Model;
using Spsp.Formats.Reading.Values;

namespace Spsp.Cli.Flags;

/// <summary>Mistakes in a command line, in the words of any other bad input.</summary>
internal static class Usage
{
    public static void ThrowIfWrong(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = command is RootCommand ? "spsp --help" : $"spsp {command.Name} --help";

        // To the parser an unknown option is one more file.
        var strays = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .Where(word => word is ['-', _, ..] && !Path.Exists(word));
        InputException.ThrowIfAny(command switch
        {
            RootCommand when parsed.UnmatchedTokens is [[not '-', ..] word, ..] =>
                [new($"command '{word}'", $"There is no such command; use {string.Join(", ", command.Subcommands.Select(known => known.Name))}.")],
            _ when strays.Any() => [.. strays.Select(word =>
                new InputProblem($"option '{word}'", $"There is no such option; {Spelling.Mend(word.Split('=')[0], command.Options.Select(known => known.Name), $"see {help}.")}"))],
            _ => [.. parsed.Errors.Select(error => new InputProblem(null, $"{OneLine(error.Message).TrimEnd('.')}. See {help}."))],
        });
    }

    public static InputException BadValue(Option option, string text, string expected) => new($"option '{option.Name}'", $"'{text}' is not allowed; give {expected}.");

    private static string OneLine(string text) => string.Join(' ', text.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries));
}
