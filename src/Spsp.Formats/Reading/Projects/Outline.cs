namespace Spsp.Formats.Reading.Projects;

/// <summary>Summary tasks and the tasks beneath them. A summary always stands above its children.</summary>
internal static class Outline
{
    /// <summary>For each level in a list, the position of the nearest one above it that is shallower.</summary>
    public static int?[] ParentsByLevel(IReadOnlyList<double?> levels) =>
        Parents(levels.Count, (above, below) => levels[above] < levels[below]);

    /// <summary>The same for outline numbers, where 2.1 stands beneath 2, or beneath 2.0.</summary>
    public static int?[] ParentsByNumber(IReadOnlyList<string?> numbers) => Parents(numbers.Count, (above, below) =>
        numbers[above]?.TrimEnd('.') is { } parent && numbers[below] is { } child && child != numbers[above]
        && child.StartsWith((parent.EndsWith(".0", StringComparison.Ordinal) ? parent[..^2] : parent) + ".", StringComparison.Ordinal));

    /// <summary>The links among real tasks alone: a summary's own pass to its children, and one to a summary goes to all of them.</summary>
    public static List<Mention<int>>[] PassLinksDown(IReadOnlyList<TaskDraft> tasks, List<Mention<int>>[] predecessors, InputLimits limits)
    {
        var work = 0L;
        var members = tasks.Select(_ => new List<int>()).ToArray();
        foreach (var j in Enumerable.Range(0, tasks.Count).Where(j => !tasks[j].IsSummary))
        {
            foreach (var owner in WithAncestors(tasks, j))
            {
                limits.CheckValues(++work);
                members[owner].Add(j);
            }
        }

        var passed = tasks.Select(_ => new List<Mention<int>>()).ToArray();
        foreach (var (owner, links) in predecessors.Index())
        {
            foreach (var link in links)
            {
                limits.CheckValues(work += (long)members[owner].Count * members[link.Value].Count);
                members[owner].ForEach(j => passed[j].AddRange(members[link.Value].Select(other => link with { Value = other })));
            }
        }

        return [.. passed.Select(links => links.DistinctBy(link => link.Value).ToList())];
    }

    /// <summary>A task's position, then those of the summaries above it.</summary>
    public static IEnumerable<int> WithAncestors(IReadOnlyList<TaskDraft> tasks, int position)
    {
        yield return position;
        for (var parent = tasks[position].Parent; parent is { } above; parent = tasks[above].Parent)
        {
            if (tasks[above].IsSummary)
            {
                yield return above;
            }
        }
    }

    private static int?[] Parents(int count, Func<int, int, bool> holds)
    {
        var parents = new int?[count];
        var open = new Stack<int>();
        for (var j = 0; j < count; j++)
        {
            while (open.Count > 0 && !holds(open.Peek(), j))
            {
                open.Pop();
            }

            parents[j] = open.Count > 0 ? open.Peek() : null;
            open.Push(j);
        }

        return parents;
    }
}
