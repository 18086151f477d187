using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Spsp.Formats.Writing;

/// <summary>
/// HTML or SVG, built from interpolated strings. The literal parts are markup and every hole is escaped, so users' text cannot become markup.
/// </summary>
internal sealed class Markup
{
    private readonly StringBuilder _text = new();

    /// <summary>The handler appends the fragment as the argument is built.</summary>
    public Markup Add([InterpolatedStringHandlerArgument("")] Handler fragment) => this;

    public Markup AddEach<T>(IEnumerable<T> items, Func<T, Markup> draw)
    {
        foreach (var item in items)
        {
            _text.Append(draw(item)._text);
        }

        return this;
    }

    /// <summary>Only for the program's own text, never a user's.</summary>
    public Markup AddRaw(string markup)
    {
        _text.Append(markup);
        return this;
    }

    public override string ToString() => _text.ToString();

    public byte[] ToUtf8() => Encoding.UTF8.GetBytes(ToString());

    [InterpolatedStringHandler]
    public readonly ref struct Handler
    {
        private readonly StringBuilder _text;

        public Handler(int literalLength, int formattedCount, Markup target) => _text = target._text;

        public void AppendLiteral(string markup) => _text.Append(markup);

        public void AppendFormatted(Markup markup) => _text.Append(markup._text);

        /// <summary>Unless a format says otherwise, two decimals: enough for a coordinate.</summary>
        public void AppendFormatted(double value, string format = "0.##") => AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text)
        {
            foreach (var character in XmlText.Clean(text ?? ""))
            {
                _ = character switch
                {
                    '&' => _text.Append("&amp;"),
                    '<' => _text.Append("&lt;"),
                    '>' => _text.Append("&gt;"),
                    '"' => _text.Append("&quot;"),
                    '\'' => _text.Append("&#39;"),
                    _ => _text.Append(character),
                };
            }
        }
    }
}
