using System.Reflection.Emit;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;

namespace Spsp.Dev.Hosting.Bindings;

/// <summary>The parameter that makes Microsoft's WebJobs extensions serve one of the app's bindings.</summary>
internal sealed record ProxyParameter(string Name, Type Type, CustomAttributeBuilder? Attribute = null)
{
    public static ProxyParameter For(AppFunction function, InputBinding binding)
    {
        var payload = binding.IsDeferred ? typeof(ParameterBindingData) : typeof(string);
        var connection = ("Connection", binding.Text("connection"));
        return binding.Type switch
        {
            "httpTrigger" => new(binding.Name, typeof(HttpInvocation)),
            "orchestrationTrigger" => new(binding.Name, typeof(string), AttributeOf<OrchestrationTriggerAttribute>([])),
            "activityTrigger" => new(binding.Name, typeof(string), AttributeOf<ActivityTriggerAttribute>([])),
            "durableClient" => new(binding.Name, typeof(string), AttributeOf<DurableClientAttribute>([])),
            "queueTrigger" => new(binding.Name, payload, AttributeOf<QueueTriggerAttribute>([binding.Text("queueName")], connection)),
            "blobTrigger" => new(binding.Name, payload, AttributeOf<BlobTriggerAttribute>([binding.Text("path")], connection, ("Source", SourceOf(binding)))),
            "timerTrigger" => new(binding.Name, typeof(TimerInfo), AttributeOf<TimerTriggerAttribute>(
                [binding.Text("schedule")], ("RunOnStartup", binding.Switch("runOnStartup")), ("UseMonitor", binding.Switch("useMonitor")))),
            _ => throw binding.Unsupported(function.Name),
        };
    }

    /// <summary>An attribute whose constructor takes only text. A property without a value keeps its default.</summary>
    public static CustomAttributeBuilder AttributeOf<T>(string?[] arguments, params (string Name, object? Value)[] properties)
    {
        var set = Array.FindAll(properties, property => property.Value is not null);
        return new(
            typeof(T).GetConstructor([.. arguments.Select(_ => typeof(string))])!,
            arguments,
            [.. set.Select(property => typeof(T).GetProperty(property.Name)!)],
            [.. set.Select(property => property.Value)]);
    }

    private static BlobTriggerSource? SourceOf(InputBinding binding) =>
        Enum.TryParse<BlobTriggerSource>(binding.Text("source"), ignoreCase: true, out var source) ? source : null;
}
