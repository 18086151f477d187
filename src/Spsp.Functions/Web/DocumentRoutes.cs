using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Spsp.Formats.Reading;

namespace Spsp.Functions.Web;

/// <summary>What the app says about itself and its input.</summary>
internal static class DocumentRoutes
{
    [Function(nameof(GetTemplate))]
    public static IResult GetTemplate([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/template")] HttpRequest request)
    {
        var (fileName, contentType, content) = Templates.Create(request.Format(Templates.Formats, name => name));
        return Results.Bytes(content, contentType, fileName);
    }

    [Function(nameof(GetSchema))]
    public static IResult GetSchema([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/schema.json")] HttpRequest request) =>
        Results.Text(InstanceSchema.Json, "application/schema+json");

    [Function(nameof(GetOpenApi))]
    public static IResult GetOpenApi([HttpTrigger(AuthorizationLevel.Function, "get", Route = "api/openapi.json")] HttpRequest request) =>
        Results.Text(ApiDescription.Json, "application/json");
}
