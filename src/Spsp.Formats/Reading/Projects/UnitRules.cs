using Spsp.Core.Options;
using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>The unit of a number that names none: its row's, its heading's, the option's or the file's, else the usual one, with a warning.</summary>
internal sealed class UnitRules(ProjectTables project, RunOptions options, Findings findings)
{
    public TimeUnit OfEffort(Entry entry, Header header) =>
        Stated(entry.Given(Column.EffortUnit)) ?? Of(header) ?? Chosen(options.EffortUnit) ?? Stated(project.Settings.Given(Column.EffortUnit))
        ?? (project.IsDocument && header.Term == "effort" ? TimeUnit.Month
            : Assume(header, header.Term is "work" or "arbeit" ? TimeUnit.Hour : TimeUnit.Day, unit => $"{unit}s of one person's work", "Effort (hours)", "effortUnit"));

    public TimeUnit OfPay(Entry entry, Header header) =>
        Stated(entry.Given(Column.PayPeriod)) ?? Of(header) ?? Chosen(options.PayPeriod) ?? Stated(project.Settings.Given(Column.PayPeriod))
        ?? (project.IsDocument && header.Term == "salary" ? TimeUnit.Month
            : Assume(header, SuggestsHourlyPay(header) ? TimeUnit.Hour : TimeUnit.Month, unit => $"pay per {unit}", "Salary per year", "payPeriod"));

    /// <summary>For an earliest start or a deadline.</summary>
    public TimeUnit OfMoment(Header header) =>
        Of(header) ?? (project.IsDocument ? TimeUnit.Month : Assume(header, TimeUnit.Month, unit => $"{unit}s from the project's start", $"{header.Cell.Text} (days)", null));

    private static bool SuggestsHourlyPay(Header header) => header.Term.EndsWith("rate", StringComparison.Ordinal) || header.Term is "wage" or "wages";

    // "Effort (days of 8 hours)" is in days.
    private static TimeUnit? Of(Header header) => header.Units is [var first, ..] ? first : null;

    private TimeUnit? Chosen(string? option) => option is null || project.IsDocument ? null : TimeUnits.OfWord(option);

    private TimeUnit? Stated(Field? item)
    {
        var unit = item is not null && TimeUnits.Parse(string.Join(' ', Currencies.Without(Words.Of(item.Cell.Text)))) is [var only] ? only : (TimeUnit?)null;

        // A column called "Unit" may hold anything, such as a department.
        if (item is not null && unit is null && item.Header.Term is not ("unit" or "units"))
        {
            findings.Refuse(item.Cell.Place, $"{item.Cell.Quoted} is not a unit of time; give hours, days, weeks, months or years.");
        }

        return unit;
    }

    private TimeUnit Assume(Header header, TimeUnit unit, Func<string, string> meaning, string example, string? option)
    {
        var mend = project.IsDocument ? "write it beside each number" : $"name it in the heading, as in {Findings.Quote(example)}{(option is null ? "" : $", or set the option {option}")}";
        findings.Warn($"{header.Cell.Quoted} names no unit, and was read as {meaning(unit.Name())}; for another unit, {mend}.");
        return unit;
    }
}
