namespace Spsp.Formats.Reading;

/// <summary>A file as it arrived. Its kind is told from its content; the name serves messages and the project's title.</summary>
internal sealed record InputFile(string Name, byte[] Content)
{
    /// <summary>The name without its folders, which may be another system's.</summary>
    public string BaseName => Name[(Name.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    public string? Title => Path.GetFileNameWithoutExtension(BaseName) is { Length: > 0 } title ? title : null;
}
