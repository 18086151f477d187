namespace Spsp.Core.Model;

/// <summary>A person who can be put on tasks.</summary>
public sealed record Employee
{
    public required string Id { get; init; }

    /// <summary>What people call this person, where that is not the id.</summary>
    public string? Name { get; init; }

    /// <summary>The pay for one month of full-time work.</summary>
    public required double Salary { get; init; }

    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>The most that this person works at any moment; 1 is full time.</summary>
    public double MaxDedication { get; init; } = 1;

    internal string Label => Name ?? Id;
}
