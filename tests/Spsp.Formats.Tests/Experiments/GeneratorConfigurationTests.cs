using System.Text;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Formats.Experiments;

namespace Spsp.Formats.Tests.Experiments;

public sealed class GeneratorConfigurationTests
{
    [Fact]
    public void Read_AlbaAndChicanosFile_GivesItsDistributions()
    {
        var path = Directory.EnumerateFiles(ReferenceData.PathOf("generator-config")).Single(file => File.ReadAllText(file).Contains("e-v-rate", StringComparison.Ordinal));

        Assert.Equal(
            new GeneratorSettings { Tasks = Draw.Between(30, 30), Employees = Draw.Between(10, 20), Skills = Draw.Between(10, 10), EmployeeSkills = Draw.Between(6, 7) },
            GeneratorConfiguration.Read(new(path, File.ReadAllBytes(path))));
    }

    [Fact]
    public void Read_SomeKeys_KeepsTheOtherDefaults() => Assert.Equal(
        new GeneratorSettings { Tasks = 7, Effort = new Draw.Rounded(new Draw.Normal(3, 0.5)) },
        Read("""
            task.number: 7
            task.cost = Round
            task.cost.parameter.distribution = Normal
            task.cost.parameter.distribution.parameter.mu = 3
            task.cost.parameter.distribution.parameter.sigma = 0.5
            """));

    [Theory]
    [InlineData("# nothing", "The configuration is empty")]
    [InlineData("task.number = Poisson", "line 1: 'Poisson' is no distribution")]
    [InlineData("task.number = 3\ntask.numbr = 4", "line 2: The generator has no use for 'task.numbr'")]
    [InlineData("task.number = 3\ntask.number = 4", "line 1; line 2: 'task.number' is given twice")]
    [InlineData("task.cost = Normal\ntask.cost.parameter.mu = 1", "line 1: Normal needs 'task.cost.parameter.sigma'")]
    [InlineData("task.cost = Normal\ntask.cost.parameter.mu = 1,5\ntask.cost.parameter.sigma = 1", "line 2: '1,5' is not a number")]
    [InlineData("task.skill = UniformInt\ntask.skill.parameter.minvalue = 3\ntask.skill.parameter.maxvalue = 2", "line 1: The parameters of 'task.skill' are unsound")]
    public void Read_BadFile_NamesTheLine(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Read(text)).Message, StringComparison.Ordinal);

    private static GeneratorSettings Read(string text) => GeneratorConfiguration.Read(new("generator.conf", Encoding.UTF8.GetBytes(text)));
}
