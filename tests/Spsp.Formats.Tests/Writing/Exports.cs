using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Spsp.Core.Results;
using Spsp.Formats.Writing;

namespace Spsp.Formats.Tests.Writing;

internal static partial class Exports
{
    public static byte[] Export(this RunResult result, string format) => ResultFormats.Find(format)!.Write(result);

    public static string ExportText(this RunResult result, string format) => Encoding.UTF8.GetString(result.Export(format));

    /// <summary>The report is well-formed XML but for its preamble, so a strict parser also shows that every tag is closed.</summary>
    public static XElement Parse(this RunResult result, string format) => XElement.Parse(HtmlOnly().Replace(result.ExportText(format), ""), LoadOptions.PreserveWhitespace);

    [GeneratedRegex("<!doctype html>|<meta [^>]*>")]
    private static partial Regex HtmlOnly();
}
