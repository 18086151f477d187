namespace Spsp.Formats.Reading;

/// <summary>The samples and the schema, which are built into the assembly so that what users get is what the repository shows.</summary>
internal static class EmbeddedFiles
{
    public static byte[] Read(string name)
    {
        using var stream = typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException("The assembly lacks this file.", name);
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
