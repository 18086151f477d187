namespace Spsp.Core.Model;

/// <summary>A piece of work. One of zero effort is a milestone: it takes no time and needs nobody.</summary>
public sealed record ProjectTask
{
    public required string Id { get; init; }

    /// <summary>What people call this task, where that is not the id.</summary>
    public string? Name { get; init; }

    /// <summary>Person-months.</summary>
    public required double Effort { get; init; }

    /// <summary>The skills that the team must hold between them.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>Ids of the tasks that must finish before this one starts.</summary>
    public IReadOnlyList<string> Predecessors { get; init; } = [];

    /// <summary>The most people on this task, in place of the rules' limit.</summary>
    public int? MaxTeamSize { get; init; }

    /// <summary>Months from the project's start.</summary>
    public double EarliestStart { get; init; }

    /// <summary>Ids of the employees who must be on this task.</summary>
    public IReadOnlyList<string> MustInclude { get; init; } = [];

    /// <summary>Ids of the employees who must not be on this task.</summary>
    public IReadOnlyList<string> MustExclude { get; init; } = [];

    internal string Label => Name ?? Id;
}
