using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading;

namespace Spsp.Benchmarks;

internal static class Instances
{
    public static string[] ClassicFiles() => [.. Directory.GetFiles(ReferenceData.PathOf("classic36"), "*.conf").Order(StringComparer.Ordinal)];

    public static Instance Read(string path) => InstanceReader.Read([new InputFile(Path.GetFileName(path), File.ReadAllBytes(path))], new RunOptions(), InputLimits.Default);

    /// <summary>Ten skills, of which each person holds four or five.</summary>
    public static Instance Generate(int tasks, int employees, int seed) => InstanceGenerator.Generate(GeneratorSettings.Of(tasks, employees), seed);

    /// <summary>Writes a generated instance where the tool can read it, beside the benchmarks' own files.</summary>
    public static string GenerateFile(int tasks, int employees, int seed)
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"generated-{tasks}-{employees}-{seed}.conf");
        File.WriteAllText(path, ConfWriter.Write(Generate(tasks, employees, seed)));
        return path;
    }
}
