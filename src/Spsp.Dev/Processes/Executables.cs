using System.Runtime.InteropServices;

namespace Spsp.Dev.Processes;

internal static class Executables
{
    /// <summary>The dotnet that runs this program, which need not be on the PATH.</summary>
    public static string Dotnet { get; } =
        FindIn([Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")], "dotnet") ?? "dotnet";

    /// <summary>The full path of a program on the PATH, or null.</summary>
    public static string? Find(string name) =>
        FindIn((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries), name);

    private static string? FindIn(IEnumerable<string> folders, string name)
    {
        string[] fileNames = OperatingSystem.IsWindows() ? [$"{name}.exe", $"{name}.cmd"] : [name];
        return folders.SelectMany(folder => fileNames.Select(file => Path.GetFullPath(Path.Combine(folder, file)))).FirstOrDefault(File.Exists);
    }
}
