using System.Text;
using System.Text.Unicode;
using Spsp.Core.Model;

namespace Spsp.Formats.Reading.Text;

/// <summary>Bytes to text: by the byte-order mark, else as UTF-16 or UTF-8 where they plainly are, else in a legacy code page.</summary>
internal static class TextDecoder
{
    private const int SampleLength = 4096;

    public static string Decode(InputFile file, Findings findings) =>
        Decode(file, null, findings) ?? throw new InputException(null, "The file is binary; give a text file.");

    /// <summary>The file's text; null for a binary file.</summary>
    /// <param name="codePage">The user's word on a file that is not Unicode.</param>
    public static string? Decode(InputFile file, string? codePage, Findings findings)
    {
        var bytes = file.Content.AsSpan();
        var chosen = codePage is null ? null : CodePages.Find(codePage)
            ?? throw new InputException("option 'encoding'", $"There is no code page {Findings.Quote(codePage)}; give one such as windows-1252, windows-1251 or shift_jis.");
        var wide = Marked(bytes) ?? UnmarkedUtf16(bytes);
        if (IsBinary((wide ?? Encoding.Latin1).GetString(bytes[..Math.Min(bytes.Length, SampleLength)])))
        {
            return null;
        }

        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        var text = (wide ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : chosen ?? DeclaredInXml(bytes)))?.GetString(bytes) ?? CodePages.Guess(bytes, file.BaseName, findings);
        return WithoutCodeFence(text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0'));
    }

    // UTF-32's little-endian mark begins with UTF-16's.
    private static Encoding? Marked(ReadOnlySpan<byte> bytes) => bytes switch
    {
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

    private static Encoding? DeclaredInXml(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("<?xml"u8) && Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 100)]).Split("encoding=") is [_, var rest]
        && rest.Split('"', '\'') is [_, var name, ..] && !name.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
            ? CodePages.Find(name)
            : null;

    private static bool IsBinary(string sample) => sample.Count(letter => letter < ' ' && !char.IsWhiteSpace(letter)) * 25 > sample.Length;

    // Text copied from a README or a chat. The fence's line stays, empty, so that line numbers hold.
    private static string WithoutCodeFence(string text) =>
        text.StartsWith("```", StringComparison.Ordinal) && text.IndexOf('\n', StringComparison.Ordinal) is > 0 and var end ? text[end..].TrimEnd().TrimEnd('`') : text;
}
