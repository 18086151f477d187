using System.IO.Compression;
using Spsp.Core.Model;

namespace Spsp.Formats.Reading;

/// <summary>The sample project, as a filled-in example to start from.</summary>
internal static class Templates
{
    // A fixed time keeps the zip the same from day to day.
    private static readonly DateTimeOffset Stamp = new(2027, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static IReadOnlyList<string> Formats { get; } = ["xlsx", "csv", "json"];

    /// <param name="format">One of <see cref="Formats"/>; csv gives a zip of two files.</param>
    public static (string FileName, string ContentType, byte[] Content) Create(string format) => format.ToUpperInvariant() switch
    {
        "XLSX" => ("web-shop.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", EmbeddedFiles.Read("web-shop.xlsx")),
        "CSV" => ("web-shop.zip", "application/zip", Zip("web-shop-tasks.csv", "web-shop-people.csv")),
        "JSON" => ("web-shop.json", "application/json", EmbeddedFiles.Read("web-shop.json")),
        _ => throw new InputException("format", $"There is no template {Findings.Quote(format)}; use {string.Join(", ", Formats)}."),
    };

    private static byte[] Zip(params string[] names)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var name in names)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = Stamp;
                using var content = entry.Open();
                content.Write(EmbeddedFiles.Read(name));
            }
        }

        return bytes.ToArray();
    }
}
