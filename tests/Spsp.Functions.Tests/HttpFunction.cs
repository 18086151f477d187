using System.Reflection;
using Microsoft.Azure.Functions.Worker;

namespace Spsp.Functions.Tests;

/// <summary>An HTTP function of the app, as its attributes declare it.</summary>
internal sealed record HttpFunction(string Name, string Method, string Path, AuthorizationLevel Level)
{
    public static IReadOnlyList<HttpFunction> All { get; } =
    [
        .. from type in typeof(PipelineSettings).Assembly.GetTypes()
           from method in type.GetMethods()
           from trigger in method.GetParameters().SelectMany(parameter => parameter.GetCustomAttributes<HttpTriggerAttribute>())
           from verb in trigger.Methods ?? ["any"]
           select new HttpFunction(method.GetCustomAttribute<FunctionAttribute>()!.Name, verb, $"/{trigger.Route}", trigger.AuthLevel),
    ];

    public bool IsPage => Path.Contains("maxlength(0)", StringComparison.Ordinal);
}
