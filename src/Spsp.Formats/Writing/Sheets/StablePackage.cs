using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace Spsp.Formats.Writing.Sheets;

/// <summary>Takes the clock times and random names out of a saved workbook, so that the same result gives the same bytes.</summary>
internal static class StablePackage
{
    private const string PropertiesName = "core.psmdcp";

    public static DateTime Time { get; } = new(2000, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public static byte[] Repack(Stream package)
    {
        using var source = new ZipArchive(package, ZipArchiveMode.Read, leaveOpen: true);
        using var bytes = new MemoryStream();
        using (var target = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var part in source.Entries)
            {
                var entry = target.CreateEntry(IsProperties(part.FullName) ? part.FullName[..^part.Name.Length] + PropertiesName : part.FullName);
                entry.LastWriteTime = Time;
                using var input = part.Open();
                using var output = entry.Open();
                if (part.FullName == "_rels/.rels")
                {
                    output.Write(Encoding.UTF8.GetBytes(Renumber(XElement.Load(input))));
                }
                else
                {
                    input.CopyTo(output);
                }
            }
        }

        return bytes.ToArray();
    }

    private static bool IsProperties(string path) => path.EndsWith(".psmdcp", StringComparison.Ordinal);

    private static string Renumber(XElement relationships)
    {
        foreach (var (i, relationship) in relationships.Elements().Index())
        {
            relationship.SetAttributeValue("Id", "rId" + Figures.Exact(i + 1));
            if (relationship.Attribute("Target") is { } target && IsProperties(target.Value))
            {
                target.Value = target.Value[..(target.Value.LastIndexOf('/') + 1)] + PropertiesName;
            }
        }

        return relationships.ToString(SaveOptions.DisableFormatting);
    }
}
