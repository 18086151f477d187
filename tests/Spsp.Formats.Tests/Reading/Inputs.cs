using System.Text;
using System.Text.Json;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading;

namespace Spsp.Formats.Tests.Reading;

/// <summary>Short ways to hand files to the readers.</summary>
internal static class Inputs
{
    public static InputFile Text(string text, string name = "project.txt") => new(name, Encoding.UTF8.GetBytes(text));

    public static InputFile Load(string path) => new(path, File.ReadAllBytes(path));

    public static InputFile Sample(string name) => Load(Repository.PathOf($"samples/{name}"));

    public static string SampleText(string name) => File.ReadAllText(Repository.PathOf($"samples/{name}"));

    public static Instance Read(params InputFile[] files) => Read(new RunOptions(), files);

    public static Instance Read(RunOptions options, params InputFile[] files) => InstanceReader.Read(files, options, InputLimits.Default);

    public static InputException Refusal(params InputFile[] files) => Assert.Throws<InputException>(() => Read(files));

    /// <summary>Compares all that shapes a plan, numbers to the last bit.</summary>
    public static void AssertSameProject(Instance expected, Instance actual) => Assert.Equal(Describe(expected), Describe(actual));

    private static string Describe(Instance instance) => JsonSerializer.Serialize(instance with { Name = null, Warnings = [] });
}
