using System.Globalization;

namespace Spsp.Formats.Writing.Charts;

/// <summary>A rectangle to draw in, addressed by shares of its width and height, so that one drawing serves a fixed image and a page that stretches.</summary>
internal sealed record Frame(double Left, double Top, double Width, double Height, string Unit = "")
{
    /// <summary>The whole of an SVG element, whatever its size.</summary>
    public static Frame Stretching { get; } = new(0, 0, 100, 100, "%");

    /// <summary>The room for one mark in a legend.</summary>
    public static Frame Legend { get; } = new(0, 0, 24, 14);

    public static Markup Swatch(string style) => Legend.Box(style, 0, 0.15, 1, 0.7);

    public string X(double share) => Length(Left + (share * Width));

    public string Y(double share) => Length(Top + (share * Height));

    public Markup Line(string style, double x1, double y1, double x2, double y2) =>
        new Markup().Add($"""<line class="{style}" x1="{X(x1)}" y1="{Y(y1)}" x2="{X(x2)}" y2="{Y(y2)}"/>""");

    public Markup Box(string style, double x, double y, double width, double height) =>
        new Markup().Add($"""<rect class="{style}" x="{X(x)}" y="{Y(y)}" width="{Length(width * Width)}" height="{Length(height * Height)}" rx="2"/>""");

    /// <summary>A path, given in pixels, that keeps its size however the frame stretches.</summary>
    public Markup Shape(string style, double x, double y, string path) => Unit == ""
        ? new Markup().Add($"""<path class="{style}" transform="translate({X(x)} {Y(y)})" d="{path}"/>""")
        : new Markup().Add($"""<svg x="{X(x)}" y="{Y(y)}"><path class="{style}" d="{path}"/></svg>""");

    private string Length(double value) => value.ToString("0.##", CultureInfo.InvariantCulture) + Unit;
}
