namespace Spsp.Core.Generation;

/// <summary>What to draw an instance from. The defaults are those of Alba and Chicano's benchmark.</summary>
internal sealed record GeneratorSettings
{
    public Draw Tasks { get; init; } = 20;

    public Draw Employees { get; init; } = 10;

    public Draw Skills { get; init; } = 10;

    public Draw EmployeeSkills { get; init; } = Draw.Between(4, 5);

    public Draw TaskSkills { get; init; } = Draw.Between(2, 3);

    public Draw Effort { get; init; } = new Draw.Rounded(new Draw.Normal(10, 5));

    public Draw Salary { get; init; } = new Draw.Normal(10_000, 1000);

    /// <summary>Drawn once for an instance.</summary>
    public Draw ArcsPerTask { get; init; } = new Draw.Normal(1.5, 0.5);

    /// <summary>Lets a task need a skill that nobody holds.</summary>
    public bool AllowUnsolvable { get; init; }

    public static GeneratorSettings Of(int tasks, int employees, int skills = 10, int fewestSkillsEach = 4, int mostSkillsEach = 5) =>
        new() { Tasks = tasks, Employees = employees, Skills = skills, EmployeeSkills = Draw.Between(fewestSkillsEach, mostSkillsEach) };
}
