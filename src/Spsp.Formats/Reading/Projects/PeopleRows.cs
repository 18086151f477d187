using Spsp.Core.Model;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>A table's rows as people.</summary>
internal sealed class PeopleRows(ProjectTables project, AmountReader amounts, AvailabilityReader availability, UnitRules units, WorkCalendar calendar, Findings findings)
{
    public List<PersonDraft> Read(IEnumerable<TaskDraft> tasks)
    {
        var needed = tasks.SelectMany(task => task.Skills).SelectMany(ListText.Items).Select(SkillMatcher.Key).ToHashSet();
        var table = project.People.Reinterpret(header =>
            header.Column == Column.Unknown && needed.Contains(SkillMatcher.Key(header.Cell.Text)) ? header with { Column = Column.SkillMark } : header);
        table.ReportHeadings("people", findings);
        if (!table.Has(Column.Pay) && !project.IsDocument)
        {
            findings.Warn("The people have no pay, so the plan seeks only the earliest finish; add a column such as 'Salary per month' or 'Hourly rate'.");
        }

        var entries = project.IsDocument ? table.Entries : NonDataRows.Remove(table, Column.Pay, TotalRows.OfPeople(table), _ => false, findings);
        return [.. entries.Select(entry => Draft(table, entry))];
    }

    private static List<string> Items(Entry entry, Column column) => [.. entry.CellsOf(column).SelectMany(ListText.Items)];

    private PersonDraft Draft(Table table, Entry entry)
    {
        var name = string.Join(' ', new[] { entry.TextOf(Column.Name), entry.TextOf(Column.Surname) }.OfType<string>()) is [_, ..] whole ? whole
            : table.Has(Column.Name) || table.Has(Column.Id) ? null
            : entry.TextOf(Column.Role);
        var id = entry.TextOf(Column.Id) ?? name ?? "";
        var person = new Employee
        {
            Id = id,
            Name = name,
            Salary = Salary(table, entry, name ?? id),
            MaxDedication = entry[Column.Availability] is { } share ? availability.Read(share) ?? 1 : 1,
        };
        var marked = entry.All(Column.SkillMark).Where(mark => Words.MeansYes(mark.Cell.Text)).Select(mark => Words.Tidy(mark.Header.Cell.Text));
        return new(person, kind => table.PlaceOf(entry, kind switch
        {
            FieldKind.EmployeeSalary => Column.Pay,
            FieldKind.EmployeeMaxDedication => Column.Availability,
            _ => entry[Column.Id] is null ? Column.Name : Column.Id,
        }))
        {
            Skills = [.. Items(entry, table.Has(Column.Skills) ? Column.Skills : Column.Role), .. marked],
            PossibleSkills = Items(entry, Column.Role),
        };
    }

    private double Salary(Table table, Entry entry, string label)
    {
        if (entry.All(Column.Pay).Where(item => item.Cell.Text != "-").ToList() is not [var pay, .. var others])
        {
            if (table.Has(Column.Pay) || project.IsDocument)
            {
                findings.Refuse(table.PlaceOf(entry, Column.Pay), $"{Findings.Quote(label)} has no salary; give one, or 0 for somebody who costs nothing.");
            }

            return 0;
        }

        others.ForEach(other => findings.Warn($"The pay was taken from {pay.Header.Cell.Quoted}, not from", other.Header.Cell.Quoted));
        if (amounts.Money(pay.Cell, "an amount of pay", [.. pay.Header.Words, .. Words.Of(entry.TextOf(Column.Currency) ?? "")]) is not var (amount, period) || amount == 0)
        {
            return 0;
        }

        if (amount < 0)
        {
            findings.Refuse(pay.Cell.Place, $"The pay of {Findings.Quote(label)} is {pay.Cell.Quoted}; give 0 or more.");
            return 0;
        }

        return (period ?? units.OfPay(entry, pay.Header)).ToMonthlyPay(amount, calendar);
    }
}
