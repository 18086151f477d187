namespace Spsp.Core.Model;

/// <summary>What a schedule may do, beyond staffing every task and overworking nobody.</summary>
public sealed record Rules
{
    /// <summary>The literature's model: any share of anybody's time, and no waiting.</summary>
    public static Rules Paper { get; } = new();

    /// <summary>Small, qualified teams in quarters of a working day.</summary>
    public static Rules Team { get; } = new() { DedicationStep = 0.25, MaxTeamSize = 4, QualifiedOnly = true, AllowWaiting = true };

    /// <summary>Every dedication is a multiple of this; null for none.</summary>
    public double? DedicationStep { get; init; }

    /// <summary>The most people on a task; null for no limit.</summary>
    public int? MaxTeamSize { get; init; }

    /// <summary>Each member holds at least one of the task's skills, if it names any.</summary>
    public bool QualifiedOnly { get; init; }

    /// <summary>A ready task may wait for its people.</summary>
    public bool AllowWaiting { get; init; }
}
