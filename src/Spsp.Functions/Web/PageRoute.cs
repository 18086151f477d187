using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Spsp.Functions.Web;

internal static class PageRoute
{
    // The one route that matches the root alone: an empty route means the function's name, and "/" is refused.
    [Function(nameof(GetPage))]
    public static IResult GetPage([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "{ignored:maxlength(0)?}")] HttpRequest request)
    {
        var headers = request.HttpContext.Response.Headers;
        headers.ContentSecurityPolicy = PageContent.ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        headers["Referrer-Policy"] = "same-origin";
        return Results.Text(PageContent.Html, "text/html; charset=utf-8");
    }
}
