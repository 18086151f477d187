using System.IO.Compression;
using Spsp.Core.Model;

namespace Spsp.Formats.Reading;

/// <summary>A zip archive that is known to unpack within the limit.</summary>
internal sealed class ZipPackage : IDisposable
{
    private readonly ZipArchive _archive;
    private readonly InputLimits _limits;
    private readonly Dictionary<string, ZipArchiveEntry> _entries = new(StringComparer.OrdinalIgnoreCase);
    private long _unpacked;

    public ZipPackage(byte[] content, InputLimits limits)
    {
        _limits = limits;
        _archive = Guard(() => new ZipArchive(new MemoryStream(content)));
        var claimed = 0L;
        foreach (var entry in Guard(() => _archive.Entries))
        {
            limits.CheckUnpackedSize(claimed += Math.Clamp(entry.Length, 0, limits.MaxUnpackedBytes + 1));
            _entries[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }
    }

    /// <summary>The files that a person put in, without the folders and an operating system's own.</summary>
    public IEnumerable<string> Names => _entries.Keys.Where(name => name.Split('/') is [.. var folders, [not '.', ..]] && !folders.Contains("__MACOSX"));

    public static bool Recognises(byte[] content) => content is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    public bool Has(string name) => _entries.ContainsKey(name);

    public byte[]? Read(string name) => _entries.GetValueOrDefault(name) switch
    {
        null => null,
        { IsEncrypted: true } => throw new InputException(null, "The zip is protected by a password; save it without one."),
        var entry => Guard(() => Unpack(entry)),
    };

    public void Dispose() => _archive.Dispose();

    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException(null, "The workbook or zip is damaged or incomplete; save or download it again.");
        }
    }

    // The sizes in a zip's directory are only claims, so what comes out is counted too.
    private byte[] Unpack(ZipArchiveEntry entry)
    {
        using var packed = entry.Open();
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (packed.Read(buffer) is > 0 and var count)
        {
            _limits.CheckUnpackedSize(_unpacked += count);
            content.Write(buffer, 0, count);
        }

        return content.ToArray();
    }
}
