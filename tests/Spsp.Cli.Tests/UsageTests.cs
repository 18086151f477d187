using System.Text.RegularExpressions;
using Spsp.Core.Options;

namespace Spsp.Cli.Tests;

public sealed partial class UsageTests : ToolTest
{
    [Theory]
    [InlineData("slove FILE", "command 'slove': There is no such command")]
    [InlineData("--json", "option '--json': There is no such option; see spsp --help")]
    [InlineData("solve", "See spsp solve --help")]
    [InlineData("solve FILE --trails 3", "option '--trails': There is no such option; did you mean '--trials'?")]
    [InlineData("solve FILE --colour=red", "option '--colour=red': There is no such option")]
    [InlineData("solve FILE --trials", "--trials")]
    [InlineData("solve FILE --trials 0 --seed -1", "'0' is not allowed; give a whole number from 1 to 2147483647. option '--seed': '-1' is not allowed")]
    [InlineData("solve FILE --seconds 1,5", "with a decimal point")]
    [InlineData("solve FILE --threads 0", "option '--threads': '0' is not allowed")]
    [InlineData("solve FILE --max-tasks 7", "Or raise the limit, with --max-tasks.")]
    [InlineData("solve FILE --max-file-bytes 10", "limit of 10 bytes")]
    [InlineData("solve FILE --out FILE", "is not a folder")]
    [InlineData("solve @absent.conf", "@absent.conf: There is no such file")]
    [InlineData("check .", "This is a folder")]
    [InlineData("generate --tasks many", "option '--tasks': 'many' is not allowed")]
    [InlineData("generate --count 2", "Several instances need a folder")]
    [InlineData("generate --preset paper --seed 2", "A preset's instances are fixed")]
    [InlineData("template --format ods", "xlsx")]
    [InlineData("template --format csv tasks.csv", ".zip for the two CSV files")]
    [InlineData("compare", "A comparison needs instances")]
    [InlineData("compare FILE --preset paper", "not both")]
    [InlineData("compare FILE --algorithms de,tabu", "'tabu' is not allowed")]
    public void Run_BadCommandLine_SaysWhyAndExitsWithTwo(string line, string message)
    {
        var outcome = Spsp([.. line.Split(' ').Select(word => word == "FILE" ? Generated() : word)]).Exits(2).Says(message);

        Assert.Empty(outcome.Output);
    }

    [Fact]
    public void Run_NoArguments_ShowsTheCommands() => Spsp().Exits(2).Prints("solve", "check", "template", "generate", "compare");

    [Fact]
    public void Run_Version_PrintsIt() => Assert.Matches(@"^\d+\.\d+\.\d+", Spsp("--version").Exits(0).Output);

    [Fact]
    public void Help_Solve_ListsEveryRunOption() => Spsp("solve", "--help").Exits(0).Prints([.. OptionCatalog.All.Select(option => option.Flag)]);

    [Fact]
    public void Docs_TableOfRunOptions_IsTheCatalogue()
    {
        var rows = File.ReadLines(Repository.PathOf("docs/cli.md")).SkipWhile(line => line != "## Run options").Skip(1).TakeWhile(line => !line.StartsWith('#'));

        Assert.Equal(
            string.Join('\n', OptionCatalog.All.Select(option => $"| `{option.Flag}` | `{option.Name}` | {option.Description} |")),
            string.Join('\n', rows.Where(line => line.StartsWith("| `", StringComparison.Ordinal))));
    }

    [Fact]
    public void Docs_Flags_AreThoseOfTheTool()
    {
        var pages = string.Concat(((string[])["cli", "experiments", "input"]).Select(page => File.ReadAllText(Repository.PathOf($"docs/{page}.md"))));
        var documented = QuotedFlag().Matches(pages).Select(match => match.Value).Distinct();

        Assert.Equal(Tool.CreateCommands().Subcommands.SelectMany(command => command.Options).Select(option => option.Name).Distinct().Order(), documented.Order());
    }

    [GeneratedRegex("(?<=`)--[a-z-]+")]
    private static partial Regex QuotedFlag();
}
