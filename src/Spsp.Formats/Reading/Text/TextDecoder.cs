using System.Text;
using System.Text.Unicode;
using Spsp.Core.Model;

namespace Spsp.Formats.Reading.Text;

/// <summary>Bytes to text: by the byte-order mark, else as UTF-16 or UTF-8 where they plainly are, else in a legacy code page.</summary>
internal static class TextDecoder
{
    private const int SampleLength = 4096;

    public static string Decode(InputFile file, Findings findings)
    {
        var bytes = file.Content.AsSpan();
        var encoding = Marked(bytes) ?? UnmarkedUtf16(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        var text = (encoding ?? Encoding.Latin1).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (IsBinary(text))
        {
            throw new InputException(null, "The file is binary, and of no kind that can be read.");
        }

        if (encoding is null)
        {
            findings.Warn("The file is not Unicode, and was read as Latin-1.");
        }

        return text;
    }

    // UTF-32's little-endian mark begins with UTF-16's.
    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Digits, delimiters and line ends have a zero high byte, whatever the script.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        var sample = bytes[..Math.Min(bytes.Length, SampleLength)];
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < sample.Length; i += 2)
        {
            even += sample[i] == 0 ? 1 : 0;
            odd += sample[i + 1] == 0 ? 1 : 0;
        }

        return Math.Max(even, odd) * 10 <= sample.Length ? null
            : odd > even * 8 ? Encoding.Unicode
            : even > odd * 8 ? Encoding.BigEndianUnicode
            : null;
    }

    private static bool IsBinary(string text)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        return text.Contains('\0', StringComparison.Ordinal) || sample.Count(letter => letter < ' ' && !char.IsWhiteSpace(letter)) * 50 > sample.Length;
    }
}
