using System.Text;
using System.Text.Json;
using Spsp.Core.Model;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Json;

/// <summary>JSON within the input limits, with the comments and trailing commas that people leave in it.</summary>
internal static class JsonText
{
    // A large result holds an object of three values for each person on each task, and costs little for it.
    private const int TokensPerValue = 4;

    public static bool Recognises(string text) => text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..] or ['[', '{' or ']' or '[' or '\n' or '\r' or ' ', ..];

    public static JsonDocument Parse(string text, InputLimits limits)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        try
        {
            var reader = new Utf8JsonReader(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = int.MaxValue });
            for (var tokens = 0L; reader.Read(); tokens++)
            {
                limits.CheckDepth(reader.CurrentDepth);
                limits.CheckValues(tokens / TokensPerValue);
                if (reader.ValueIsEscaped)
                {
                    CheckEscapes(ref reader, bytes);
                }
            }

            return JsonDocument.Parse(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = int.MaxValue });
        }
        catch (JsonException fault)
        {
            var reason = fault.Message.Split(" LineNumber:")[0];
            throw new InputException($"line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}", $"This is not valid JSON; mend it here. {Words.Tidy(reason[..Math.Min(reason.Length, 200)])}");
        }
    }

    public static void CheckVersion(JsonElement root, int known)
    {
        if (root.Find("schemaVersion") is { } version && version.AsNumber() != known && version.AsText() != $"{known}")
        {
            throw new InputException("schemaVersion", $"The file is of version {Findings.Quote(version.GetRawText())}, and this spsp reads version {known}; use the spsp that wrote it.");
        }
    }

    /// <summary>The first property with one of these names, in any letter case; null where there is none, or no object.</summary>
    public static JsonElement? Find(this JsonElement owner, params string[] names) => owner.ValueKind != JsonValueKind.Object ? null : owner.EnumerateObject()
        .Where(property => property.Value.ValueKind != JsonValueKind.Null && names.Contains(property.Name, StringComparer.OrdinalIgnoreCase))
        .Select(property => (JsonElement?)property.Value)
        .FirstOrDefault();

    /// <summary>A string, number or boolean as text; null for anything else.</summary>
    public static string? AsText(this JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => value.GetRawText(),
        _ => null,
    };

    public static double? AsNumber(this JsonElement value) => value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) && double.IsFinite(number) ? number : null;

    // Half of a surrogate pair parses, and would throw only when its string is read.
    private static void CheckEscapes(ref Utf8JsonReader reader, byte[] bytes)
    {
        try
        {
            reader.GetString();
        }
        catch (InvalidOperationException)
        {
            throw new InputException($"line {bytes.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1}", "A text holds a \\u escape that is half of a character; mend or remove it.");
        }
    }
}
