using System.Text.Json.Nodes;
using Spsp.Dev.Hosting.Bindings;

namespace Spsp.Dev.Hosting.Http;

/// <param name="Methods">Empty where the function takes any method.</param>
internal sealed record HttpRoute(AppFunction Function, string Template, IReadOnlyList<string> Methods, bool NeedsKey)
{
    /// <summary>In the order in which Microsoft's host tries them: by function name, not by how specific they are.</summary>
    public static IReadOnlyList<HttpRoute> Of(IEnumerable<AppFunction> functions, string prefix) =>
        [.. functions.Where(function => function.IsHttp).OrderBy(function => function.Name, StringComparer.OrdinalIgnoreCase).Select(function => Of(function, prefix))];

    private static HttpRoute Of(AppFunction function, string prefix)
    {
        var trigger = function.Trigger;
        var route = trigger.Text("route") is { Length: > 0 } given ? given : function.Name;
        var template = $"{prefix}/{route}".TrimStart('/');
        if (route.StartsWith('/') || template.StartsWith("admin", StringComparison.OrdinalIgnoreCase) || template.StartsWith("runtime", StringComparison.OrdinalIgnoreCase))
        {
            throw new DevException($"{function.Name} has the route '{route}'. Azure refuses a route that begins with '/', 'admin' or 'runtime'.");
        }

        var methods = (trigger.Json["methods"] as JsonArray ?? []).Select(method => method!.ToString().ToUpperInvariant());
        return new(function, template, [.. methods], !"anonymous".Equals(trigger.Text("authLevel"), StringComparison.OrdinalIgnoreCase));
    }
}
