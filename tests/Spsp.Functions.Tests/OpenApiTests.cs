using System.Text.Json.Nodes;
using Microsoft.Azure.Functions.Worker;
using Microsoft.OpenApi;
using Spsp.Core.Experiments;
using Spsp.Core.Options;
using Spsp.Formats.Experiments;
using Spsp.Formats.Reading;
using Spsp.Formats.Writing;
using Spsp.Functions.Web;

namespace Spsp.Functions.Tests;

public sealed class OpenApiTests
{
    private static readonly JsonNode Document = JsonNode.Parse(ApiDescription.Json)!;

    [Fact]
    public void Json_ReadByMicrosoftsParser_HasNoErrors() => Assert.Empty(OpenApiDocument.Parse(ApiDescription.Json, "json").Diagnostic!.Errors);

    [Fact]
    public void Paths_AgainstTheFunctions_AreTheSameRoutesWithTheSameKeys()
    {
        var described =
            from path in Document["paths"]!.AsObject()
            from operation in path.Value!.AsObject()
            where operation.Value is JsonObject
            let level = operation.Value!["security"] is JsonArray { Count: 0 } ? AuthorizationLevel.Anonymous : AuthorizationLevel.Function
            select new HttpFunction((string)operation.Value!["operationId"]!, operation.Key, path.Key, level);

        Assert.Equal(HttpFunction.All.Where(function => !function.IsPage).OrderBy(function => function.Name), described.OrderBy(function => function.Name));
    }

    [Fact]
    public void Functions_ButThePageAndTheHealthCheck_DemandAKey() => Assert.All(HttpFunction.All, function =>
        Assert.Equal(function.IsPage || function.Path == "/api/health" ? AuthorizationLevel.Anonymous : AuthorizationLevel.Function, function.Level));

    [Theory]
    [InlineData("/api/runs")]
    [InlineData("/api/experiments")]
    public void Post_AgainstTheCatalogue_ListsEveryRunOption(string path) =>
        Assert.Empty(OptionCatalog.All.Select(option => option.Name).Except(Parameters(path, "post").Select(parameter => (string?)parameter["name"])));

    [Fact]
    public void Choices_AgainstTheCode_AreTheSame()
    {
        Assert.Equal(ResultFormats.All.Select(format => format.Name), Choices("/api/runs/{id}/result", "get", "format"));
        Assert.Equal(ExperimentFormats.All.Select(format => format.Name), Choices("/api/experiments/{id}/result", "get", "format"));
        Assert.Equal(Templates.Formats, Choices("/api/template", "get", "format"));
        Assert.Equal(PaperStudy.Presets, Choices("/api/experiments", "post", "preset"));
        Assert.Equal(OptionCatalog.Algorithms, Choices("/api/runs", "post", "algorithm"));
    }

    [Fact]
    public void References_All_LeadSomewhere()
    {
        var references = Descendants(Document).OfType<JsonObject>().Select(node => (string?)node["$ref"]).OfType<string>().ToList();

        Assert.NotEmpty(references);
        Assert.All(references, reference => Assert.NotNull(reference.Split('/').Skip(1).Aggregate((JsonNode?)Document, (node, step) => node?[step])));
    }

    private static IEnumerable<JsonNode> Parameters(string path, string method) => Document["paths"]![path]![method]!["parameters"]!.AsArray().OfType<JsonNode>();

    private static IEnumerable<string> Choices(string path, string method, string name) =>
        Parameters(path, method).Single(parameter => (string?)parameter["name"] == name)["schema"]!["enum"]!.AsArray().GetValues<string>();

    private static IEnumerable<JsonNode?> Descendants(JsonNode? node) => (node switch
    {
        JsonObject members => members.Select(member => member.Value),
        JsonArray items => items,
        _ => [],
    }).SelectMany(Descendants).Prepend(node);
}
