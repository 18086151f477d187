using System.Globalization;
using System.Text;
using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Core.Statistics;
using Spsp.Formats.Reading;

namespace Spsp.Core.Tests.Generation;

public sealed class InstanceGeneratorTests
{
    [Fact]
    public void Generate_SameSeed_GivesTheSameFileAndAnotherSeedAnother()
    {
        Assert.Equal(Body(7), Body(7));
        Assert.NotEqual(Body(7), Body(8));

        static string Body(long seed) => ConfWriter.Write(InstanceGenerator.Generate(new(), seed) with { Name = null });
    }

    [Fact]
    public void Generate_ManyInstances_FollowsTheBenchmarksDistributions()
    {
        var instances = Enumerable.Range(0, 200).Select(seed => InstanceGenerator.Generate(GeneratorSettings.Of(30, 15, 10, 6, 7), seed)).ToList();
        var tasks = instances.SelectMany(instance => instance.Tasks).ToList();
        var people = instances.SelectMany(instance => instance.Employees).ToList();

        // Drawing a negative effort again lifts the mean of N(10, 5) by 0.22, and narrows it a little.
        AssertNear(tasks.Select(task => task.Effort), 10.22, 4.76, 0.2);
        AssertNear(people.Select(person => person.Salary), 10_000, 1000, 60);
        AssertNear(instances.Select(instance => instance.Tasks.Average(task => task.Predecessors.Count)), 1.5, 0.5, 0.1);
        Assert.All(tasks, task => Assert.True(double.IsInteger(task.Effort) && task.Predecessors.All(id => Number(id) < Number(task.Id))));
        Assert.Equal([2, 3], tasks.Select(task => task.Skills.Distinct().Count()).Distinct().Order());
        Assert.Equal([6, 7], people.Select(person => person.Skills.Distinct().Count()).Distinct().Order());

        static int Number(string id) => int.Parse(id, CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Generate_TooFewPeopleForAllSkills_IsSolvableUnlessAskedOtherwise(bool allowUnsolvable)
    {
        var instance = InstanceGenerator.Generate(GeneratorSettings.Of(20, 2, 10, 2, 3) with { AllowUnsolvable = allowUnsolvable }, 1);

        var error = Record.Exception(() => InstanceValidator.Validate(instance));

        Assert.Equal(allowUnsolvable ? InputFault.Impossible : null, ((InputException?)error)?.Fault);
    }

    [Fact]
    public void Generate_MoreArcsThanPairs_LinksEveryPair() =>
        Assert.Equal(6, InstanceGenerator.Generate(new() { Tasks = 4, ArcsPerTask = 9 }, 1).Tasks.Sum(task => task.Predecessors.Count));

    [Fact]
    public void Generate_NoTasks_IsRefused() =>
        Assert.Contains("number of tasks", Assert.Throws<InputException>(() => InstanceGenerator.Generate(new() { Tasks = 0 }, 1)).Message, StringComparison.Ordinal);

    [Fact]
    public void ConfWriter_GeneratedInstance_ReadsBackTheSame()
    {
        var instance = InstanceGenerator.Generate(new(), 3);

        var read = InstanceReader.Read([new($"{instance.Name}.conf", Encoding.UTF8.GetBytes(ConfWriter.Write(instance)))], new(), InputLimits.Default);

        Assert.Equivalent(instance, read, strict: true);
    }

    [Theory]
    [InlineData("3-2")]
    [InlineData("normal(1)")]
    [InlineData("normal(1,-1)")]
    [InlineData("poisson(1,2)")]
    [InlineData("NaN")]
    [InlineData("")]
    public void DrawText_Nonsense_IsNull(string text) => Assert.Null(DrawText.Parse(text));

    [Fact]
    public void DrawText_EachForm_IsRead() => Assert.Equal(
        [30, Draw.Between(2, 3), new Draw.Uniform(0.5, 2), new GeneratorSettings().Salary, new GeneratorSettings().Effort],
        "30|2-3|uniform(0.5,2)|Normal(1e4, 1000)|round(normal(10,5))".Split('|').Select(DrawText.Parse));

    private static void AssertNear(IEnumerable<double> sample, double mean, double deviation, double tolerance)
    {
        var found = Descriptive.Describe([.. sample])!;
        Assert.Equal(mean, found.Mean, tolerance);
        Assert.Equal(deviation, found.Deviation, tolerance);
    }
}
