namespace Spsp.Formats.Reading;

/// <summary>The published JSON schema of a project.</summary>
internal static class InstanceSchema
{
    public static string Json { get; } = System.Text.Encoding.UTF8.GetString(EmbeddedFiles.Read("project.schema.json"));
}
