using System.Text.Json;

namespace Spsp.Functions;

internal static class EnumWords
{
    /// <summary>The value as JSON spells it.</summary>
    public static string Word(this Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());
}
