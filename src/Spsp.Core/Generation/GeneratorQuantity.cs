namespace Spsp.Core.Generation;

/// <summary>One of the generator's settings, as a flag and a configuration file name it.</summary>
internal sealed record GeneratorQuantity(string Flag, string Key, string Description, Func<GeneratorSettings, Draw, GeneratorSettings> Set)
{
    public static IReadOnlyList<GeneratorQuantity> All { get; } =
    [
        new("--tasks", "task.number", "Tasks. Default: 20.", (s, draw) => s with { Tasks = draw }),
        new("--employees", "employee.number", "People. Default: 10.", (s, draw) => s with { Employees = draw }),
        new("--skills", "skill.number", "Skills in the project. Default: 10.", (s, draw) => s with { Skills = draw }),
        new("--employee-skills", "employee.skill", "Skills that a person holds. Default: 4-5.", (s, draw) => s with { EmployeeSkills = draw }),
        new("--task-skills", "task.skill", "Skills that a task needs. Default: 2-3.", (s, draw) => s with { TaskSkills = draw }),
        new("--effort", "task.cost", "A task's person-months. Default: round(normal(10,5)).", (s, draw) => s with { Effort = draw }),
        new("--salary", "employee.salary", "A person's monthly pay. Default: normal(10000,1000).", (s, draw) => s with { Salary = draw }),
        new("--arcs-per-task", "graph.e-v-rate", "Precedences over tasks. Default: normal(1.5,0.5).", (s, draw) => s with { ArcsPerTask = draw }),
    ];
}
