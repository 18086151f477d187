using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Spsp.Functions.Web;

/// <summary>What the app says about itself and its input.</summary>
internal static class DocumentRoutes
{
    public static IReadOnlyList<string> TemplateFormats { get; } = ["xlsx", "csv", "json"];

    [Function(nameof(GetOpenApi))]
    public static IResult GetOpenApi([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/openapi.json")] HttpRequest request) =>
        Results.Text(ApiDescription.Json, "application/json");
}
