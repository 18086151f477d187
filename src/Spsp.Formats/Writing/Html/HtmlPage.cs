namespace Spsp.Formats.Writing.Html;

/// <summary>The shell of a self-contained report. Its policy lets the page run no script and load nothing.</summary>
internal static class HtmlPage
{
    /// <param name="styles">Style sheets beyond page.css.</param>
    public static byte[] Write(string title, Markup body, params string[] styles) => new Markup()
        .Add($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>

            """)
        .AddRaw(string.Concat(styles.Prepend(StyleSheet.Load("page.css"))))
        .Add($"""
            </style>
            </head>
            <body>
            <main>
            {body}
            </main>
            </body>
            </html>

            """)
        .ToUtf8();
}
