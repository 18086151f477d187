using System.Globalization;
using System.Text.RegularExpressions;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>Reads typed links: ids, names, row numbers or ranges of them, each perhaps with Microsoft Project's type and lag, as in "3FS+2d".</summary>
internal sealed partial class LinkReader(IReadOnlyList<TaskDraft> tasks, InputLimits limits, Findings findings)
{
    private const int LongestSuffix = 40;

    private readonly NameIndex _index = new("task", tasks.Select(draft => (draft.Task.Id, draft.Task.Name, draft.Alias)), findings);
    private long _spanned;

    public static void WarnOfLag(Findings findings, string example) => findings.Warn("Lags and leads cannot be planned, and were left out", example);

    public static void WarnOfType(Findings findings, string example) => findings.Warn("Links of other types were planned as finish-to-start", example);

    /// <summary>Each task's predecessors, by position.</summary>
    public List<Mention<int>>[] Read()
    {
        var links = tasks.SelectMany((draft, j) => LinksOf(j, draft.Predecessors, false).Concat(LinksOf(j, draft.Successors, true))).ToList();
        var byNumber = Numbering([.. links.Where(link => !_index.Has(link.Name) && Whole(link.Name) is not null)]);
        var predecessors = tasks.Select(_ => new List<Mention<int>>()).ToArray();
        foreach (var link in links)
        {
            var numbered = !_index.Has(link.Name) && Whole(link.Name) is { } number && byNumber.TryGetValue(number, out var position) ? position : (int?)null;
            if ((numbered ?? _index.Find(link.Name, link.Place, asker: link.Task)) is { } other)
            {
                predecessors[link.IsSuccessor ? other : link.Task].Add(new(link.IsSuccessor ? link.Task : other, link.Place));
            }
        }

        return predecessors;
    }

    private static int? Whole(string text) =>
        int.TryParse(text.TrimStart('#'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Match SuffixOf(string item) => Suffix().Match(item, Math.Max(0, item.Length - LongestSuffix));

    private static string WithoutSuffix(string item) => SuffixOf(item) is { Success: true } suffix ? item[..suffix.Index].TrimEnd() : item;

    private IEnumerable<Link> LinksOf(int task, IEnumerable<Cell> cells, bool isSuccessor)
    {
        foreach (var cell in cells)
        {
            // A decimal comma in a lag, as in 3FS+1,5d, divides nothing.
            foreach (var item in _index.Split(cell with { Text = CommaInLag().Replace(cell.Text, ".") }, WithoutSuffix))
            {
                var name = !_index.Has(item) && WithoutSuffix(item) is var bare && (_index.Has(bare) || Whole(bare) is not null) ? bare : item;
                if (RangeOf(name) is [_, ..] range)
                {
                    findings.Warn("These links were read as ranges of tasks", $"{Findings.Quote(item)} ({cell.Place})");
                    foreach (var member in range)
                    {
                        yield return new(task, member, cell.Place, isSuccessor);
                    }

                    continue;
                }

                if (name != item)
                {
                    WarnOfSuffix(SuffixOf(item), $"{Findings.Quote(item)} ({cell.Place})");
                }

                // In a column of numbers, 0 stands for no predecessor.
                if (Whole(name) != 0 || _index.Has(name))
                {
                    yield return new(task, name, cell.Place, isSuccessor);
                }
            }
        }
    }

    // "1-3" or "T1-T3". Ids may skip numbers, but both ends must be there.
    private List<string> RangeOf(string item)
    {
        if (_index.Has(item) || Range().Match(Words.Plain(item)) is not { Success: true, Groups: var parts })
        {
            return [];
        }

        var (first, last) = (Whole(parts["first"].Value) ?? 0, Whole(parts["last"].Value) ?? 0);
        string Name(int number) => parts["prefix"].Value + number.ToString(CultureInfo.InvariantCulture).PadLeft(parts["first"].Length, '0');
        bool Exists(string name) => _index.Has(name) || (Whole(name) is > 0 and var number && number <= tasks[^1].Row);
        if (first >= last || !Exists(Name(first)) || !Exists(Name(last)))
        {
            return [];
        }

        limits.CheckValues(_spanned += last - first);
        return [.. Enumerable.Range(first, last - first + 1).Select(Name).Where(Exists)];
    }

    private void WarnOfSuffix(Match suffix, string example)
    {
        if (suffix.Groups["lag"].Value.Any(digit => digit is >= '1' and <= '9'))
        {
            WarnOfLag(findings, example);
        }

        if (suffix.Groups["type"].Value.ToUpperInvariant() is not ("" or "FS" or "EA" or "FD" or "FC"))
        {
            WarnOfType(findings, example);
        }
    }

    // Without ids, "3" is the third task or the sheet's row 3. The reading under which most links point to an earlier task wins.
    private Dictionary<int, int> Numbering(List<Link> numbered)
    {
        if (numbered.Count == 0 || tasks.Any(draft => draft.Row is null))
        {
            return [];
        }

        var listed = tasks.Index().Where(task => task.Item.Row > 0).ToList();
        var byPosition = listed.Index().ToDictionary(place => place.Index + 1, place => place.Item.Index);
        var byRow = listed.ToDictionary(task => task.Item.Row ?? 0, task => task.Index);
        var chosen = new[] { byPosition, byRow }.MaxBy(numbering => numbered.Sum(link =>
            !numbering.TryGetValue(Whole(link.Name) ?? 0, out var other) || other == link.Task ? 0 : other < link.Task != link.IsSuccessor ? 2 : 1))!;
        var reading = chosen == byRow ? "the sheet's row" : "a place in the list, the first task being 1";
        findings.Warn($"The tasks have no ids, so a number in a link was read as {reading}; add an ID column to be sure.");
        return chosen;
    }

    // The types as English, German, French and Spanish editions of Project abbreviate them.
    [GeneratedRegex(
        @"(?<=.)(?:\(?(?<type>FS|SS|FF|SF|EA|AA|EE|AE|FD|DD|DF|FC|CC|CF)(?: ?(?<lag>[-+] ?[0-9.]+ ?[\p{L}%.]*\??))?\)?|(?<lag>[-+] ?[0-9.]+ ?[\p{L}%]+\??))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Suffix();

    [GeneratedRegex(@"(?<=[A-Z]{2}[-+][0-9]{1,4}),(?=[0-9]{1,2} ?[a-zT][a-z]*\b)")]
    private static partial Regex CommaInLag();

    [GeneratedRegex(@"^(?<prefix>[\p{L}#]{0,8}-?)(?<first>[0-9]{1,6}) ?(?:-|\.\.|to) ?(?:\k<prefix>)?(?<last>[0-9]{1,6})$")]
    private static partial Regex Range();

    private sealed record Link(int Task, string Name, string Place, bool IsSuccessor);
}
