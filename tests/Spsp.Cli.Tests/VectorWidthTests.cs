using System.Text.Json.Nodes;

namespace Spsp.Cli.Tests;

/// <summary>The runtime fixes its instruction set at start, so each width needs a process of its own.</summary>
public sealed class VectorWidthTests : ToolTest
{
    [Theory]
    [InlineData("DOTNET_EnableAVX512", "paper")]
    [InlineData("DOTNET_EnableAVX", "team")]
    [InlineData("DOTNET_EnableHWIntrinsic", "paper")]
    [InlineData("DOTNET_EnableHWIntrinsic", "team")]
    public async Task Compare_NarrowerOrNoVectors_GivesEveryAlgorithmTheSameFigures(string feature, string rules)
    {
        string[] command = ["compare", Repository.PathOf("samples/web-shop.json"), "--rules", rules, "--trials", "1", "--evaluations", "3000", "--json"];
        using var child = new Child(Folder, "dotnet", [typeof(Tool).Assembly.Location, .. command], (feature, "0"));

        var narrow = await child.EndAsync();

        var expected = Objectives(Spsp(command).Output);
        Assert.InRange(expected.Distinct().Count(), 6, int.MaxValue);
        Assert.Equal(expected, Objectives(narrow.Output));
    }

    private static List<double> Objectives(string json) => [.. Numbers(JsonNode.Parse(json)).Where(node => node.GetPath().Contains("fitness", StringComparison.OrdinalIgnoreCase)
        || node.GetPath().Contains("objective", StringComparison.OrdinalIgnoreCase)).Select(node => (double)node)];

    private static IEnumerable<JsonNode> Numbers(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Numbers(member.Value)),
        JsonArray items => items.SelectMany(Numbers),
        JsonValue value when value.TryGetValue<double>(out _) => [value],
        _ => [],
    };
}
