namespace Spsp.Core.Model;

/// <summary>A project to be planned. Ids and skills are compared letter for letter.</summary>
public sealed record Instance
{
    public string? Name { get; init; }

    public required IReadOnlyList<ProjectTask> Tasks { get; init; }

    public required IReadOnlyList<Employee> Employees { get; init; }

    /// <summary>True for a <c>.conf</c> instance, whose defaults are the <c>paper</c> rules and the literature's weights.</summary>
    public bool UsesLiteratureDefaults { get; init; }

    public WorkCalendar Calendar { get; init; } = new();

    /// <summary>The sign or code to show beside money.</summary>
    public string? Currency { get; init; }

    /// <summary>Months from the start. A run's own deadline replaces it.</summary>
    public double? Deadline { get; init; }

    /// <summary>A run's own budget replaces it.</summary>
    public double? Budget { get; init; }

    /// <summary>What the source file held that the model cannot, and what was assumed in reading it.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
