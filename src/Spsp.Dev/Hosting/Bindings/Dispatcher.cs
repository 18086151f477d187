using System.Diagnostics;
using Google.Protobuf;
using Microsoft.Azure.WebJobs;
using Newtonsoft.Json;
using Spsp.Dev.Hosting.Worker;
using Spsp.Dev.Hosting.Worker.Protocol;

namespace Spsp.Dev.Hosting.Bindings;

/// <summary>Turns a call from the WebJobs SDK into an invocation on the worker, and the worker's answer into its result.</summary>
internal sealed class Dispatcher(IEnumerable<AppFunction> functions, WorkerSupervisor workers, TimeSpan functionTimeout)
{
    private static readonly JsonSerializerSettings Verbatim = new() { DateParseHandling = DateParseHandling.None };

    private readonly Dictionary<string, AppFunction> _functionsByName = functions.ToDictionary(function => function.Name);

    /// <param name="arguments">One for each input binding, then the SDK's <see cref="Binder"/>.</param>
    public async Task<object?> DispatchAsync(string name, object?[] arguments)
    {
        var http = arguments.OfType<HttpInvocation>().SingleOrDefault();
        var request = new InvocationRequest
        {
            InvocationId = http?.Id ?? Guid.NewGuid().ToString(),
            TraceContext = new() { TraceParent = $"00-{ActivityTraceId.CreateRandom()}-{ActivitySpanId.CreateRandom()}-00" },
            Arguments = { _functionsByName[name].Inputs.Zip(arguments, (input, value) => new Argument { Name = input.Name, Data = ToWire(value) }) },
        };
        foreach (var (key, value) in http?.RouteValues ?? ((Binder)arguments[^1]!).BindingData)
        {
            if (value is string or Uri or int or long or DateTimeOffset or IDictionary<string, string>)
            {
                request.TriggerMetadata[key] = ToWire(value);
            }
        }

        var worker = http?.Worker ?? await workers.CurrentAsync(CancellationToken.None);
        try
        {
            return FromWire(await worker.InvokeAsync(name, request, http?.Aborted ?? default).WaitAsync(functionTimeout));
        }
        catch (TimeoutException)
        {
            // Nothing else stops a function that has overrun, and Microsoft's host does the same.
            worker.Kill();
            throw new TimeoutException($"{name} ran for longer than the functionTimeout of {functionTimeout}.");
        }
    }

    private static TypedData ToWire(object? value) => value switch
    {
        null => new(),
        string text => new() { Text = text },
        HttpInvocation => new() { Http = new() },
        ParameterBindingData data => new()
        {
            Deferred = new() { Version = data.Version, Source = data.Source, ContentType = data.ContentType, Content = ByteString.CopyFrom(data.Content) },
        },
        _ => new() { Json = JsonConvert.SerializeObject(value) },
    };

    // The Durable extension serialises results with Newtonsoft.Json, so JSON reaches it as that library's tokens.
    private static object? FromWire(TypedData? data) => data?.KindCase switch
    {
        TypedData.KindOneofCase.Text => data.Text,
        TypedData.KindOneofCase.Json => JsonConvert.DeserializeObject(data.Json, Verbatim),
        TypedData.KindOneofCase.Bytes => data.Bytes.ToByteArray(),
        TypedData.KindOneofCase.Whole => data.Whole,
        TypedData.KindOneofCase.Number => data.Number,
        _ => null,
    };
}
