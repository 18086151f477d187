namespace Spsp.Cli.Tests;

public sealed class GenerateAndTemplateTests : ToolTest
{
    [Fact]
    public void Generate_Flags_AmendTheConfiguration()
    {
        var config = Write("generator.properties", "task.number = 7\nemployee.number = 9");

        var instance = Spsp("generate", "--config", config, "--employees", "3", "--effort", "2.5").Exits(0).Prints("task.number=7", "employee.number=3", "task.6.cost=2.5");

        Spsp("solve", Write("made.conf", instance.Output)).Exits(0);
    }

    [Fact]
    public void Generate_Count_WritesOneFileForEachSeed()
    {
        Spsp("generate", "--count", "3", "--seed", "5", "--out", PathOf("set")).Exits(0).Says("Wrote 3 instances");
        Spsp("generate", "--seed", "7", "--out", PathOf("one.conf")).Exits(0);

        Assert.Equal(3, Directory.GetFiles(PathOf("set")).Length);
        Assert.Equal(File.ReadAllText(PathOf("one.conf")), File.ReadAllText(PathOf("set/gen20-10-10-seed7.conf")));
    }

    [Fact]
    public void Generate_Preset_WritesTheStudysInstances()
    {
        Spsp("generate", "--preset", "paper", "--out", Folder).Exits(0);

        Assert.Equal(50, Directory.GetFiles(Folder).Length);
    }

    [Theory]
    [InlineData("project.xlsx")]
    [InlineData("project.json")]
    [InlineData("project.zip")]
    public void Template_EachFormat_IsAValidProject(string name)
    {
        Spsp("template", PathOf(name)).Exits(0);

        Spsp("check", PathOf(name)).Exits(0).Prints("The project is valid.");
    }

    [Fact]
    public void Template_FileExists_IsKeptUnlessForced()
    {
        var mine = Write("project.json", "mine");

        Spsp("template", "--out", mine).Exits(2).Says("--force");
        Assert.Equal("mine", File.ReadAllText(mine));

        Spsp("template", "--out", mine, "--force").Exits(0);
        Assert.StartsWith("{", File.ReadAllText(mine), StringComparison.Ordinal);
    }
}
