using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading.Conf;
using Spsp.Formats.Reading.Text;

namespace Spsp.Formats.Reading;

/// <summary>Any supported file to a validated instance.</summary>
internal static class InstanceReader
{
    /// <summary>Reads one file, or two CSV files. Throws only <see cref="InputException"/>.</summary>
    public static Instance Read(IReadOnlyList<InputFile> files, RunOptions options, InputLimits limits)
    {
        limits.CheckFileSize(files.Sum(file => (long)file.Content.Length));
        var findings = new Findings();
        var text = files is [var file] ? TextDecoder.Decode(file, findings) : throw new InputException(null, "Give one file.");
        if (!ConfReader.Recognises(text))
        {
            throw new InputException(null, string.IsNullOrWhiteSpace(text) ? "The file is empty." : "The file is of no kind that can be read.");
        }

        var instance = ConfReader.Read(text, limits, findings);
        return findings.Conclude(instance with { Name = instance.Name ?? files[0].Title, Calendar = options.ApplyTo(instance.Calendar) });
    }
}
