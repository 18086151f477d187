using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>Finds the lists of tasks and of people by their headings, on whichever sheet and row they stand.</summary>
internal static class TableFinder
{
    private static readonly HashSet<string> TaskSheets = [.. Words.Keys("tasks, task, activities, backlog, wbs, work, aufgaben, vorgänge, tâches, tareas, tarefas, задачи, 任务, タスク")];
    private static readonly HashSet<string> PeopleSheets =
        [.. Words.Keys("people, team, staff, employees, resources, persons, members, personnel, mitarbeiter, ressourcen, équipe, personnes, equipo, personas, сотрудники, команда, 人员")];

    /// <summary>Every table of a sheet. Tables may stand one below another, or side by side with an empty column between.</summary>
    public static List<TableSite> On(Sheet sheet)
    {
        var sites = new List<TableSite>();
        var open = new List<TableSite>();
        foreach (var row in sheet.Rows)
        {
            var begun = HeadingsIn(row, sheet);
            if (begun.Count == 0)
            {
                open.ForEach(site => site.Rows.Add(row));
            }
            else if (open is [{ Rows: [] } above] && begun[0].Vocabulary == above.Vocabulary)
            {
                // Of two rows of headings, the upper one only groups the columns.
                sites[^1] = open[0] = begun[0];
            }
            else if (!open.Exists(site => site.Headings.Cells.Select(cell => (cell.Text, cell.Column)).SequenceEqual(row.Cells.Select(cell => (cell.Text, cell.Column)))))
            {
                sites.AddRange(open = begun);
            }
        }

        return sites;
    }

    /// <summary>The one table of a kind to read; null where there is none.</summary>
    public static TableSite? Choose(IEnumerable<TableSite> sites, Vocabulary kind, Findings findings)
    {
        var (noun, title) = kind == Vocabularies.Tasks ? ("tasks", "Tasks") : ("people", "People");
        var candidates = sites.Where(site => site.Vocabulary == kind).ToLookup(site => (
            Named: !site.Sheet.IsHidden && Words.Key(site.Sheet.Name) == noun,
            Filled: site.Rows.Count > 0,
            Visible: !site.Sheet.IsHidden,
            Hinted: KindNamed(site.Sheet) == kind,
            Complete: site.Headings.Cells.Any(cell => kind.Understand(cell).Column is Column.Effort or Column.Pay)));
        if (candidates.MaxBy(group => group.Key) is not { } best)
        {
            return null;
        }

        if (best.Count() > 1)
        {
            findings.Refuse(Findings.List([.. best.Select(site => site.Place)]), $"Each of these begins a list of {noun}; join them, or give the one to plan a sheet or file of its own called '{title}'.");
        }

        var chosen = best.First();
        foreach (var other in candidates.Where(group => group.Key != best.Key && !best.Key.Named).SelectMany(group => group))
        {
            findings.Warn($"The {noun} were read from {chosen.Sheet.Source}, and these lists were not used", other.Place);
        }

        return chosen;
    }

    /// <summary>The kind of table that a sheet's name promises.</summary>
    public static Vocabulary? KindNamed(Sheet sheet) =>
        Words.Of(sheet.Name).Reverse().Select(word => TaskSheets.Contains(word) ? Vocabularies.Tasks : PeopleSheets.Contains(word) ? Vocabularies.People : null).FirstOrDefault(kind => kind is not null);

    private static List<TableSite> HeadingsIn(SheetRow row, Sheet sheet)
    {
        if (KindOf(row.Cells, sheet) is not { } kind)
        {
            return [];
        }

        foreach (var gap in Enumerable.Range(1, row.Cells.Count - 1).Where(i => row.Cells[i].Column > row.Cells[i - 1].Column + 1).Take(5))
        {
            var (left, right) = (row with { Cells = [.. row.Cells.Take(gap)] }, row with { Cells = [.. row.Cells.Skip(gap)] });
            if (KindOf(left.Cells, sheet) is { } leftKind && KindOf(right.Cells, sheet) is { } rightKind && leftKind != rightKind)
            {
                return [new(sheet, leftKind, left, []), new(sheet, rightKind, right, [])];
            }
        }

        return [new(sheet, kind, row, [])];
    }

    private static Vocabulary? KindOf(IReadOnlyList<Cell> cells, Sheet sheet)
    {
        var tasks = Score(cells, Vocabularies.Tasks, [Column.Effort, Column.Predecessors], header => header.Column == Column.Predecessors || Vocabularies.TaskNameTerms.Contains(header.Term));
        var people = Score(cells, Vocabularies.People, [Column.Pay, Column.Availability, Column.Skills, Column.Role], header => header.Column is Column.Pay or Column.Availability);
        return (tasks, people) switch
        {
            (0, 0) => null,
            (0, _) => KindNamed(sheet) == Vocabularies.Tasks && people < 4 ? null : Vocabularies.People,
            (_, 0) => Vocabularies.Tasks,
            _ => tasks + (KindNamed(sheet) == Vocabularies.People ? -2 : 0) >= people ? Vocabularies.Tasks : Vocabularies.People,
        };
    }

    // 0 unless the cells name both an identity and one of the essentials. Telling headings count double.
    private static int Score(IReadOnlyList<Cell> cells, Vocabulary vocabulary, Column[] essentials, Func<Header, bool> isTelling)
    {
        var headers = cells.Select(cell => vocabulary.Understand(cell)).Where(header => header.Column != Column.Unknown).ToList();

        // A task called "Story" of the role "Developer" is still a row of data, which its numbers betray.
        var isData = headers.Count < 3 && cells.Any(cell => cell.Date is null && (cell.Number is not null || char.IsAsciiDigit(cell.Text[0])) && cell.Column < headers.LastOrDefault()?.Cell.Column + 2);
        return !isData && headers.Exists(header => header.Column is Column.Id or Column.Name or Column.Wbs) && headers.Exists(header => essentials.Contains(header.Column))
            ? headers.Count + headers.Count(isTelling)
            : 0;
    }
}
