using System.Text;

namespace Spsp.Cli.Output;

/// <summary>The standard streams. All text leaves through here, as UTF-8 and without control characters.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Stream Error)
{
    private const int UsualWidth = 120;
    private const int LeastWidth = 40;

    public int Width { get; init; } = UsualWidth;

    public bool ShowsProgress { get; init; }

    public static Terminal OfConsole()
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            var before = Console.OutputEncoding;
            Console.OutputEncoding = new UTF8Encoding();
            AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
        }

        return new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            Width = Console.IsOutputRedirected || Console.WindowWidth == 0 ? UsualWidth : Math.Max(LeastWidth, Console.WindowWidth - 1),
            ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
    }

    public void Print(IEnumerable<string> lines) => Write(Output, lines);

    /// <summary>A whole file, such as the result JSON.</summary>
    public void Print(byte[] content) => Output.Write(content);

    /// <summary>Remarks go to standard error, to keep standard output fit for a pipe.</summary>
    public void Notify(IEnumerable<string> lines) => Write(Error, lines);

    public void Complain(string message) => Notify($"spsp: {message}".Split('\n').Select((line, index) => index == 0 ? line : $"      {line}"));

    /// <summary>Replaces the line that the cursor is on.</summary>
    public void Overwrite(string line, int length) => Error.Write(Encoding.UTF8.GetBytes($"\r{line.PadRight(length)}\r"));

    private static void Write(Stream stream, IEnumerable<string> lines) =>
        stream.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => TerminalText.Harmless(line).TrimEnd() + Environment.NewLine))));
}
