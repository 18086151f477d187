using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Spsp.Core.Model;
using Spsp.Core.Results;
using static System.FormattableString;

namespace Spsp.Formats.Writing;

/// <summary>A result to and from its JSON, at full precision.</summary>
internal static class ResultJson
{
    public const int SchemaVersion = 1;

    private const string Mend = "Use a result file as spsp wrote it.";

    private static readonly ResultJsonContext Context = new(new JsonSerializerOptions(ResultJsonContext.Default.Options)
    {
        // Names in any script stay readable. The JSON is never put inside a page.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new CamelCaseEnum<RuleKind>(), new CamelCaseEnum<StopReason>(), new CamelCaseEnum<WaitReason>() },
    });

    /// <summary>The same conventions for documents of any other type, which are handled by reflection.</summary>
    public static JsonSerializerOptions Options => AnyType.Options;

    public static byte[] Write(RunResult result) => [.. JsonSerializer.SerializeToUtf8Bytes(result, Context.RunResult), (byte)'\n'];

    public static RunResult Read(ReadOnlySpan<byte> json)
    {
        json = json.StartsWith(Encoding.UTF8.Preamble) ? json[Encoding.UTF8.Preamble.Length..] : json;
        try
        {
            return JsonSerializer.Deserialize(json, Context.VersionStamp)?.SchemaVersion switch
            {
                SchemaVersion => JsonSerializer.Deserialize(json, Context.RunResult)!,
                null => throw new InputException(null, $"This is not a result: it has no schemaVersion. {Mend}"),
                var other => throw new InputException(
                    "schemaVersion", Invariant($"This result is of version {other}, and this spsp reads version {SchemaVersion}. Use the spsp that wrote it, or solve again.")),
            };
        }
        catch (JsonException error)
        {
            throw new InputException(Invariant($"line {error.LineNumber + 1}"), $"The result is damaged or incomplete at {error.Path}. {Mend}");
        }
    }

    private sealed class CamelCaseEnum<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, allowIntegerValues: false)
        where T : struct, Enum;

    // A class of its own, so that writing a result never pays for setting up reflection.
    private static class AnyType
    {
        public static readonly JsonSerializerOptions Options = new(Context.Options)
        {
            TypeInfoResolver = JsonTypeInfoResolver.Combine(ResultJsonContext.Default, new DefaultJsonTypeInfoResolver()),
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        };
    }
}

internal sealed record VersionStamp(int? SchemaVersion);

[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Metadata,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    RespectNullableAnnotations = true,
    WriteIndented = true,
    NewLine = "\n")]
[JsonSerializable(typeof(RunResult))]
[JsonSerializable(typeof(VersionStamp))]
internal sealed partial class ResultJsonContext : JsonSerializerContext;
