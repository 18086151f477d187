using Spsp.Core.Generation;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Formats.Reading;

namespace Spsp.Core.Tests.Fixtures;

/// <summary>Short ways to write instances, options and plans. Lists are words with spaces between them.</summary>
internal static class Projects
{
    public static Employee Person(string id, double salary = 100, string skills = "", double availability = 1) =>
        new() { Id = id, Salary = salary, Skills = Words(skills), MaxDedication = availability };

    public static ProjectTask Job(string id, double effort, string skills = "", string after = "") =>
        new() { Id = id, Effort = effort, Skills = Words(skills), Predecessors = Words(after) };

    public static Instance Project(ProjectTask[] tasks, params Employee[] people) => new() { Tasks = tasks, Employees = people };

    public static Instance Generated(int tasks, int employees, long seed = 1) => InstanceGenerator.Generate(GeneratorSettings.Of(tasks, employees), seed);

    public static Instance Classic(string name) =>
        InstanceReader.Read([new InputFile(name, File.ReadAllBytes(ReferenceData.PathOf($"classic36/{name}.conf")))], new RunOptions(), InputLimits.Default);

    /// <summary>Such as "rules=team trials=2".</summary>
    public static RunOptions With(string options) => OptionText.Parse(Words(options).Select(pair => KeyValuePair.Create(pair.Split('=')[0], pair.Split('=')[1])));

    public static RunResult Solve(Instance instance, string options = "") =>
        Solver.Create(instance, With($"trials=1 evaluations=5000 {options}")).Solve(1, TestContext.Current.CancellationToken);

    public static ScheduledTask At(string id, double start, params (string Person, double Dedication)[] team) =>
        new(id, start, double.NaN, [.. team.Select(member => new Assignment(member.Person, member.Dedication))]);

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
