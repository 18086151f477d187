using System.IO.Compression;
using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Formats.Reading;

namespace Spsp.Formats.Tests.Reading;

/// <summary>Short ways to hand files to the readers.</summary>
internal static class Inputs
{
    public const double DaysPerMonth = 5 * (52.0 / 12);
    public const string OneTask = "Task,Effort (days)\nDesign,5";
    public const string OnePerson = "Name,Salary per month,Skills\nLead,6000,\"C#, SQL, CI/CD, Front-end\"";

    public static InputFile Text(string text, string name = "project.txt") => new(name, Encoding.UTF8.GetBytes(text));

    public static InputFile Load(string path) => new(path, File.ReadAllBytes(path));

    public static InputFile Sample(string name) => Load(Repository.PathOf($"samples/{name}"));

    public static string SampleText(string name) => File.ReadAllText(Repository.PathOf($"samples/{name}"));

    public static InputFile[] Csv(string tasks = OneTask, string people = OnePerson) => [Text(tasks, "tasks.csv"), Text(people, "people.csv")];

    public static InputFile Zip(params InputFile[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = archive.CreateEntry(file.Name).Open();
                entry.Write(file.Content);
            }
        }

        return new("project.zip", bytes.ToArray());
    }

    public static InputFile[] Unzip(InputFile zip)
    {
        using var package = new ZipPackage(zip.Content, InputLimits.Default);
        return [.. package.Names.Concat(package.Has("_rels/.rels") ? ["_rels/.rels"] : []).Select(name => new InputFile(name, package.Read(name)!))];
    }

    /// <summary>A workbook as a spreadsheet library saves it after an edit.</summary>
    public static InputFile Edit(InputFile xlsx, Action<XLWorkbook> edit)
    {
        using var workbook = new XLWorkbook(new MemoryStream(xlsx.Content));
        edit(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return xlsx with { Content = bytes.ToArray() };
    }

    public static void AssertRefused(string expected, params InputFile[] files) => Assert.Contains(expected, Refusal(files).Message, StringComparison.Ordinal);

    public static void AssertWarns(string expected, Instance instance) => Assert.Contains(expected, string.Join('\n', instance.Warnings), StringComparison.Ordinal);

    public static Instance Read(params InputFile[] files) => Read(new RunOptions(), files);

    public static Instance Read(RunOptions options, params InputFile[] files) => InstanceReader.Read(files, options, InputLimits.Default);

    public static InputException Refusal(params InputFile[] files) => Assert.Throws<InputException>(() => Read(files));

    /// <summary>Compares all that shapes a plan, numbers to the last bit.</summary>
    public static void AssertSameProject(Instance expected, Instance actual) => Assert.Equal(Describe(expected), Describe(actual));

    private static string Describe(Instance instance) => JsonSerializer.Serialize(instance with { Name = null, Warnings = [] });
}
