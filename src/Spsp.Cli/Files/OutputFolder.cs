using Spsp.Cli.Output;
using Spsp.Core.Model;
using static System.IO.Path;

namespace Spsp.Cli.Files;

/// <summary>The folder of <c>--out</c>.</summary>
internal sealed record OutputFolder(string Path)
{
    /// <summary>Makes the folder before the search, so that a bad path costs no time. Null without a path.</summary>
    public static OutputFolder? Prepare(string? path, IEnumerable<string> fileNames, IEnumerable<string> inputs)
    {
        if (path is null)
        {
            return null;
        }

        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new InputException("option '--out'", $"'{path}' is not a folder; name one, new or existing.");
        }

        var outputs = fileNames.Select(name => GetFullPath(Combine(path, name))).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (inputs.FirstOrDefault(input => outputs.Contains(GetFullPath(input))) is { } replaced)
        {
            throw new InputException("option '--out'", $"An export would replace the input '{replaced}'; name another folder.");
        }

        Directory.CreateDirectory(path);
        return new(path);
    }

    /// <summary>Writes beside the file and then renames, so that a reader never sees half of it.</summary>
    public static void WriteFile(string path, byte[] content)
    {
        Directory.CreateDirectory(GetDirectoryName(GetFullPath(path)) ?? ".");
        var partial = $"{path}.{Environment.ProcessId}.part";
        try
        {
            File.WriteAllBytes(partial, content);
            File.Move(partial, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            File.Delete(partial);
            throw new InputException(path, $"The file cannot be written; close it if it is open, or name another place. ({error.Message})");
        }
    }

    /// <summary>One file that cannot be replaced, as when Excel has it open, does not keep the others from being written.</summary>
    public void WriteAll(IEnumerable<(string Name, byte[] Content)> files, Terminal terminal)
    {
        var written = Causes.Gather(files, file => Combine(Path, file.Name), file =>
        {
            WriteFile(Combine(Path, file.Name), file.Content);
            return file.Name;
        });
        terminal.Notify([$"Wrote {string.Join(", ", written)} to {Path}"]);
    }
}
