using Spsp.Core.Model;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>A task whose lists still stand as they were typed.</summary>
/// <param name="PlaceOf">Where each of its single values stood.</param>
internal sealed record TaskDraft(ProjectTask Task, Func<FieldKind, string> PlaceOf)
{
    /// <summary>A further name that links may use: the outline number.</summary>
    public string? Alias { get; init; }

    /// <summary>The position of the summary task above it.</summary>
    public int? Parent { get; init; }

    /// <summary>True for a heading over other tasks, which holds no work of its own.</summary>
    public bool IsSummary { get; init; }

    /// <summary>The row of its sheet, where links may name tasks by number for want of ids.</summary>
    public int? Row { get; init; }

    public IReadOnlyList<Cell> Skills { get; init; } = [];

    public IReadOnlyList<Cell> Predecessors { get; init; } = [];

    public IReadOnlyList<Cell> Successors { get; init; } = [];

    public IReadOnlyList<Cell> MustInclude { get; init; } = [];

    public IReadOnlyList<Cell> MustExclude { get; init; } = [];
}

/// <summary>A person whose skills still stand as they were typed.</summary>
internal sealed record PersonDraft(Employee Employee, Func<FieldKind, string> PlaceOf)
{
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>Such as a job title: each counts as a skill only where a task asks for it.</summary>
    public IReadOnlyList<string> PossibleSkills { get; init; } = [];
}

/// <summary>One item of a list, and where it stood.</summary>
internal sealed record Mention<T>(T Value, string Place);
