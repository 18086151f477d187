using System.Text.Json.Nodes;

namespace Spsp.Cli.Tests.Harness;

/// <summary>What a command gave back.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public Outcome Exits(int code)
    {
        Assert.True(Code == code, $"Expected exit code {code}, not {Code}:\n{Output}\n{Error}");
        return this;
    }

    /// <summary>Wherever the lines happen to wrap.</summary>
    public Outcome Prints(params string[] texts) => Holds(Output, texts);

    public Outcome Says(params string[] texts) => Holds(Error, texts);

    private Outcome Holds(string stream, string[] texts)
    {
        var flowing = string.Join(' ', stream.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.All(texts, text => Assert.True(flowing.Contains(text, StringComparison.Ordinal), $"No '{text}' in:\n{stream}"));
        return this;
    }
}
