using Spsp.Core.Model;
using static Spsp.Formats.Tests.Reading.Inputs;

namespace Spsp.Formats.Tests.Reading;

public sealed class ConfReaderTests
{
    private static readonly string Small = SampleText("small.conf");

    [Fact]
    public void Read_Sample_GivesItsValues()
    {
        var instance = Read(Sample("small.conf"));

        Assert.Equal(("small", true), (instance.Name, instance.UsesLiteratureDefaults));
        Assert.Equal([2, 3, 6, 5, 4.5, 3, 2, 1], instance.Tasks.Select(task => task.Effort));
        Assert.Equal(["2", "3"], instance.Tasks[5].Predecessors);
        Assert.Equal(["0", "2", "3"], instance.Employees[4].Skills);
        Assert.Equal(10200, instance.Employees[4].Salary);
        Assert.Empty(instance.Warnings);
    }

    [Theory]
    [InlineData("=", " : ")]
    [InlineData("=", "\t")]
    [InlineData("=", " = \\\n    ")]
    [InlineData("\n", "  \r\n  ")]
    [InlineData("\n", "\r")]
    [InlineData("#", "!")]
    [InlineData("=4.5", "=4.5  # checked")]
    [InlineData("monthly.", "monthly.\\")]
    [InlineData("task.", "t\\u0061sk\\.")]
    [InlineData("task.", "TASK.")]
    [InlineData("=0 1", "=0\\ \\t1")]
    [InlineData("=4.5", "=45e-1d")]
    public void Read_OtherPropertiesSyntax_GivesTheSameProject(string from, string to) =>
        AssertSameProject(Read(Text(Small)), Read(Text(Small.Replace(from, to, StringComparison.Ordinal))));

    [Theory]
    [InlineData("task.0.cost=2.0", "task.0.cost=-2", "line 7: The effort of task '0' is -2")]
    [InlineData("task.0.cost=2.0", "task.0.cost=NaN", "line 7: task.0.cost is 'NaN'")]
    [InlineData("task.0.cost=2.0", "task.0.cost=2,5", "line 7: task.0.cost is '2,5'")]
    [InlineData("task.0.cost=2.0", "", "line 6: The key 'task.0.cost' is missing")]
    [InlineData("task.0.cost=2.0", "task.0.cost=2\ntask.0.cost=3", "line 7 and line 8: task.0.cost is given twice")]
    [InlineData("task.0.cost=2.0", "task.0.cost=\\u12", "line 7: task.0.cost is '\\u12'")]
    [InlineData("task.0.skill.number=1", "task.0.skill.number=2000000000", "line 8: The key 'task.0.skill.1' is missing")]
    [InlineData("task.number=8", "", "The key 'task.number' is missing")]
    [InlineData("graph.arc.number=9", "graph.arc.number=8", "'graph.arc.8' lies beyond its count")]
    [InlineData("arc.0=0 1", "arc.0=0 8", "graph.arc.0 names task 8")]
    [InlineData("arc.0=0 1", "arc.0=7 1", "in a cycle")]
    public void Read_Fault_NamesItsLine(string from, string to, string expected)
    {
        var refusal = Refusal(Text(Small.Replace(from, to, StringComparison.Ordinal)));

        Assert.Equal(InputFault.Invalid, refusal.Fault);
        Assert.Contains(expected, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_SeveralFaults_ListsEach() =>
        Assert.Equal(3, Refusal(Text(Small.Replace("=4.5", "=-1").Replace("=7200.0", "=much").Replace("=6 7", "=7 7"))).Problems.Count);

    [Theory]
    [InlineData("instance_sample3.txt", 2)]
    [InlineData("instance_sample4.txt", 2)]
    [InlineData("instance_sample_book.txt", 10)]
    [InlineData("int-gen-20-15-output_1179356048.txt", 20)]
    public void Read_SoundFileFromTheWild_IsRead(string name, int tasks) =>
        Assert.Equal(tasks, Read(Load(ReferenceData.PathOf($"conf-in-the-wild/{name}"))).Tasks.Count);

    [Theory]
    [InlineData("instance_sample5.txt", InputFault.Invalid, "line 20 and line 21: graph.arc.0 is given twice")]
    [InlineData("instance_sample6.txt", InputFault.Impossible, "line 4: Task '0' needs skill '0'")]
    [InlineData("T20-E15-S5.extended.conf", InputFault.Invalid, "line 8: 'skill.level' is not a key")]
    public void Read_BadFileFromTheWild_BeginsWithItsFirstCause(string name, InputFault fault, string expected)
    {
        var refusal = Refusal(Load(ReferenceData.PathOf($"conf-in-the-wild/{name}")));

        Assert.Equal(fault, refusal.Fault);
        Assert.StartsWith(expected, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Read_ClassicInstances_HaveTheSizeInTheirNames()
    {
        var instances = Directory.GetFiles(ReferenceData.PathOf("classic36"), "*.conf").Select(path => Read(Load(path))).ToList();

        Assert.Equal(36, instances.Count);
        Assert.All(instances, instance => Assert.StartsWith($"inst{instance.Tasks.Count}-{instance.Employees.Count}-", instance.Name, StringComparison.Ordinal));
        Assert.All(instances, instance => Assert.Empty(instance.Warnings));
    }
}
