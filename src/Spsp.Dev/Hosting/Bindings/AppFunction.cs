using System.Text.Json.Nodes;
using Spsp.Dev.Hosting.Worker.Protocol;

namespace Spsp.Dev.Hosting.Bindings;

/// <summary>A function of the app, as its worker describes it.</summary>
internal sealed record AppFunction(string Name, IReadOnlyList<InputBinding> Inputs)
{
    public InputBinding Trigger => Inputs.First(input => input.Type.EndsWith("Trigger", StringComparison.Ordinal));

    public bool IsHttp => Trigger.Type == "httpTrigger";

    public static AppFunction From(FunctionMetadata metadata)
    {
        var bindings = metadata.RawBindings.Select(json => new InputBinding(JsonNode.Parse(json, new JsonNodeOptions { PropertyNameCaseInsensitive = true })!)).ToList();
        if (bindings.Find(binding => binding.IsOutput && binding.Type != "http") is { } output)
        {
            throw output.Unsupported(metadata.Name);
        }

        return new(metadata.Name, bindings.FindAll(binding => !binding.IsOutput));
    }
}

internal sealed record InputBinding(JsonNode Json)
{
    public string Name => Text("name")!;

    public string Type => Text("type")!;

    public bool IsOutput => "Out".Equals(Text("direction"), StringComparison.OrdinalIgnoreCase);

    /// <summary>The worker wants a reference, and fetches the content itself.</summary>
    public bool IsDeferred => bool.TryParse(Json["properties"]?["supportsDeferredBinding"]?.ToString(), out var deferred) && deferred;

    public string? Text(string property) => Json[property]?.ToString();

    public bool? Switch(string property) => bool.TryParse(Text(property), out var value) ? value : null;

    public DevException Unsupported(string function) =>
        new($"{function} uses a '{Type}' binding, which the development host lacks. Install Azure Functions Core Tools to run it.");
}
