namespace Spsp.Dev;

/// <summary>The source tree that this program was built from.</summary>
internal static class Checkout
{
    private const string Solution = "SpspFunctions.sln";

    public static string Root => FindAbove(AppContext.BaseDirectory) ?? FindAbove(Environment.CurrentDirectory)
        ?? throw new DevException($"Run this from a checkout of Spsp: there is no {Solution} above {Environment.CurrentDirectory}.");

    /// <summary>For files that git ignores.</summary>
    public static string WorkFolder => Path.Combine(Root, ".spsp");

    private static string? FindAbove(string? folder) =>
        folder is null || File.Exists(Path.Combine(folder, Solution)) ? folder : FindAbove(Path.GetDirectoryName(folder));
}
