using Spsp.Core.Model;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>A table's rows as tasks.</summary>
internal sealed class TaskRows(ProjectTables project, AmountReader amounts, UnitRules units, Findings findings)
{
    private const int LongestCode = 6;

    private readonly Table _table = Settle(project.IsDocument ? project.Tasks : SubtaskColumn.ToOutline(project.Tasks));

    public List<TaskDraft> Read()
    {
        if (!_table.Has(Column.Effort) && !project.IsDocument)
        {
            var headings = Findings.List([.. _table.Headers.Select(header => header.Cell.Quoted)]);
            findings.Refuse(_table.Source, $"There is no column for the effort among {headings}; add one called 'Effort (days)', or in hours, weeks or months.");
            findings.ThrowIfAny();
        }

        _table.ReportHeadings("tasks", findings);
        var entries = project.IsDocument ? [.. _table.Entries] : DataRows();
        var parents = project.IsDocument ? new int?[entries.Count] : SheetOutline.Parents(_table, entries);
        var efforts = entries.Select(Effort).ToList();
        var summaries = SheetOutline.Summaries(_table, entries, parents, efforts, findings);
        var names = entries.Where(entry => IdOf(entry) is null).CountBy(entry => entry.TextOf(Column.Name) ?? "").ToDictionary();
        return [.. entries.Select((entry, j) => Draft(entry, UniqueId(entry, names), summaries[j] ? 0 : efforts[j] ?? RefuseBlank(entry)) with { Parent = parents[j], IsSummary = summaries[j] })];
    }

    // Headings whose meaning depends on the others.
    private static Table Settle(Table table)
    {
        var names = table.Headers.Where(header => header.Column == Column.Name).OrderBy(header => header.Rank).ToList();
        var codes = !table.Has(Column.Id) && names.Count > 1 ? names.Take(3).FirstOrDefault(header => HoldsCodes(table, header)) : null;
        var hasMilestones = table.CellsOf(Column.Kind).Any(cell => Words.Key(cell.Text) == "milestone");
        var hasMaximum = table.Headers.Any(header => header.Column == Column.Effort && header.Words.Contains("max"));
        return table.Reinterpret(header => header.Column switch
        {
            Column.Effort when hasMaximum && header.Words is [.. var words, "min"] => Vocabularies.Tasks.Understand(header.Cell with { Text = $"min {string.Join(' ', words)}" }) with { Cell = header.Cell },
            Column.Name when header == codes => header with { Column = Column.Id },
            Column.Role => header with { Column = table.Has(Column.Skills) ? Column.Unknown : Column.Skills },
            Column.Kind when !hasMilestones => header with { Column = Column.Unknown },
            _ => header,
        });
    }

    // A "Task" column of A, B, C or T1, T2 beside a "Description" holds the ids.
    private static bool HoldsCodes(Table table, Header header)
    {
        var texts = table.Entries.SelectMany(entry => entry.Fields).Where(item => ReferenceEquals(item.Header, header)).Select(item => item.Cell.Text).ToList();
        return texts.Count > 0 && texts.TrueForAll(text => text.Length == 1 || (text.Length <= LongestCode && char.IsAsciiDigit(text[^1])));
    }

    private static string? IdOf(Entry entry) => entry.TextOf(Column.Id) ?? entry.TextOf(Column.Wbs);

    private static string Label(Entry entry) => Findings.Quote(entry.TextOf(Column.Name) ?? IdOf(entry) ?? "");

    private List<Entry> DataRows()
    {
        var heads = SheetOutline.Parents(_table, _table.Entries).OfType<int>().Select(j => _table.Entries[j]).ToHashSet();
        var silent = amounts.Silent();
        double? SizeOf(Entry entry) => entry[Column.Effort] is { } effort ? silent.Months(effort.Cell, "", () => effort.Header.Units.FirstOrDefault(TimeUnit.Day)) : null;
        return NonDataRows.Remove(_table, Column.Effort, TotalRows.OfTasks(_table, SizeOf, heads.Contains, findings), heads.Contains, findings);
    }

    private string UniqueId(Entry entry, Dictionary<string, int> names)
    {
        var name = entry.TextOf(Column.Name) ?? "";
        if (IdOf(entry) is not null || name.Length == 0 || names[name] == 1 || project.IsDocument)
        {
            return IdOf(entry) ?? name;
        }

        findings.Warn("Several rows share a name, and each was planned as a task of its own", Findings.Quote(name));
        return $"{name} (row {entry.Row})";
    }

    // Null for a blank. A refused effort counts as 0, so that no second message follows from it.
    private double? Effort(Entry entry)
    {
        if (entry.All(Column.Effort).Where(item => item.Cell.Text != "-").ToList() is not [var effort, .. var others])
        {
            return (entry[Column.Milestone] is { } flag && Words.MeansYes(flag.Cell.Text)) || Words.Key(entry.TextOf(Column.Kind) ?? "") == "milestone" ? 0 : null;
        }

        others.ForEach(other => findings.Warn($"The effort was taken from {effort.Header.Cell.Quoted}, not from", other.Header.Cell.Quoted));
        if (Vocabularies.DurationTerms.Contains(effort.Header.Term))
        {
            findings.Warn($"{effort.Header.Cell.Quoted} was read as effort, the time that one full-time person would need; a larger team is planned to take less.");
        }

        if (Estimates.Of(effort.Header.Words) >= Estimate.High)
        {
            findings.Warn($"{effort.Header.Cell.Quoted} is one end of a range, and was planned as the effort; to plan another, add a column such as 'Most likely (days)'.");
        }

        var months = Words.Key(effort.Cell.Text) == "milestone" ? 0 : amounts.Months(effort.Cell, "an effort", () => units.OfEffort(entry, effort.Header)) ?? 0;
        if (months < 0)
        {
            findings.Refuse(effort.Cell.Place, $"The effort of task {Label(entry)} is {effort.Cell.Quoted}; give more than 0, or 0 for a milestone.");
        }

        return Math.Max(0, months);
    }

    private double RefuseBlank(Entry entry)
    {
        findings.Refuse(_table.PlaceOf(entry, Column.Effort), $"Task {Label(entry)} has no effort; give one, or 0 for a milestone.");
        return 0;
    }

    private int? TeamSize(Entry entry)
    {
        if (entry.Given(Column.MaxTeamSize) is not { } size)
        {
            return null;
        }

        if (size.Cell.PlainNumber is { } count && double.IsInteger(count) && Math.Abs(count) <= int.MaxValue)
        {
            return (int)count;
        }

        findings.Refuse(size.Cell.Place, $"{size.Cell.Quoted} is not a team size; give a whole number of people, or leave it empty.");
        return null;
    }

    private TaskDraft Draft(Entry entry, string id, double effort)
    {
        var task = new ProjectTask
        {
            Id = id,
            Name = entry.TextOf(Column.Name),
            Effort = effort,
            MaxTeamSize = TeamSize(entry),
            EarliestStart = entry.Given(Column.EarliestStart) is { } start ? amounts.Moment(start.Cell, "an earliest start", () => units.OfMoment(start.Header)) ?? 0 : 0,
        };
        return new(task, kind => _table.PlaceOf(entry, kind switch
        {
            FieldKind.TaskEffort => Column.Effort,
            FieldKind.TaskMaxTeamSize => Column.MaxTeamSize,
            FieldKind.TaskEarliestStart => Column.EarliestStart,
            _ => entry[Column.Id] is null ? Column.Name : Column.Id,
        }))
        {
            Alias = entry.TextOf(Column.Wbs) ?? entry.All(Column.Id).ElementAtOrDefault(1)?.Cell.Text,
            Row = project.IsDocument || _table.Has(Column.Id) ? null : entry.Row,
            Skills = entry.CellsOf(Column.Skills),
            Predecessors = entry.CellsOf(Column.Predecessors),
            Successors = entry.CellsOf(Column.Successors),
            MustInclude = entry.CellsOf(Column.MustInclude),
            MustExclude = entry.CellsOf(Column.MustExclude),
        };
    }
}
