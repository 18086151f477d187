using System.Xml;
using System.Xml.Linq;
using Spsp.Core.Model;

namespace Spsp.Formats.Reading.Text;

/// <summary>XML within the input limits, and without DTDs.</summary>
internal static class SafeXml
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, CheckCharacters = false, IgnoreComments = true };

    public static XElement Load(string text, InputLimits limits)
    {
        // White space before the declaration is not XML, but editors leave it.
        text = text.TrimStart();
        try
        {
            return Load(() => XmlReader.Create(new StringReader(text), Settings), limits);
        }
        catch (XmlException fault)
        {
            throw fault.LineNumber == 0 && text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? new InputException(null, "The XML has a DTD, which is not allowed; remove its <!DOCTYPE> declaration.")
                : new InputException($"line {Math.Max(1, fault.LineNumber)}", $"The XML is damaged; save it again. {fault.Message}");
        }
    }

    public static XElement Load(byte[] content, InputLimits limits) => Load(() => Open(content), limits);

    /// <summary>One reader, moved to each node in turn.</summary>
    public static IEnumerable<XmlReader> Nodes(byte[] content, InputLimits limits) => Nodes(() => Open(content), limits);

    /// <summary>Children by local name, since each version of a format has a namespace of its own.</summary>
    public static IEnumerable<XElement> Children(this XElement? parent, string name) => parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    /// <summary>A child's trimmed text; null where it is absent or empty.</summary>
    public static string? TextOf(this XElement? parent, string name) => parent.Child(name)?.Value.Trim() is { Length: > 0 } text ? text : null;

    public static string? AttributeOf(this XElement? element, string name) => element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    public static string Place(this XElement element) => $"line {((IXmlLineInfo)element).LineNumber}";

    private static XmlReader Open(byte[] content) => XmlReader.Create(new MemoryStream(content), Settings);

    // The first pass allocates next to nothing, so a file past a limit is refused before its tree is built.
    private static XElement Load(Func<XmlReader> open, InputLimits limits)
    {
        limits.CheckValues(Nodes(open, limits).LongCount(node => node.NodeType == XmlNodeType.Element));
        using var reader = open();
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }

    private static IEnumerable<XmlReader> Nodes(Func<XmlReader> open, InputLimits limits)
    {
        using var reader = open();
        while (reader.Read())
        {
            limits.CheckDepth(reader.Depth);
            yield return reader;
        }
    }
}
