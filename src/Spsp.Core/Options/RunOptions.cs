using Spsp.Core.Model;

namespace Spsp.Core.Options;

/// <summary>What a user asks of a run. Whatever is left null takes its default.</summary>
public sealed record RunOptions
{
    /// <summary><c>paper</c> or <c>team</c>: the set that the four single rules amend.</summary>
    public string? Rules { get; init; }

    /// <summary>0 for continuous dedications.</summary>
    public double? DedicationStep { get; init; }

    /// <summary>0 for no limit.</summary>
    public int? MaxTeamSize { get; init; }

    public bool? QualifiedOnly { get; init; }

    public bool? AllowWaiting { get; init; }

    /// <summary><c>ide</c>, <c>ide-paper</c>, <c>de</c>, <c>pso</c>, <c>ga</c> or <c>aco</c>.</summary>
    public string? Algorithm { get; init; }

    public int? Trials { get; init; }

    public long? Seed { get; init; }

    public int? Population { get; init; }

    /// <summary>The most evaluations in a trial.</summary>
    public long? Evaluations { get; init; }

    /// <summary>The most generations in a trial.</summary>
    public int? Generations { get; init; }

    /// <summary>The longest a trial may take. A run that this limit shapes is not repeatable.</summary>
    public double? Seconds { get; init; }

    /// <summary>Ends a trial after this many generations without a better schedule.</summary>
    public int? Stall { get; init; }

    public double? CostWeight { get; init; }

    public double? DurationWeight { get; init; }

    /// <summary>Months from the start.</summary>
    public double? Deadline { get; init; }

    /// <summary>The last day of work, in place of <see cref="Deadline"/>. It needs a start date.</summary>
    public DateOnly? DeadlineDate { get; init; }

    public double? Budget { get; init; }

    public DateOnly? StartDate { get; init; }

    public double? HoursPerDay { get; init; }

    public int? DaysPerWeek { get; init; }

    public double? DaysPerMonth { get; init; }

    /// <summary><c>hours</c>, <c>days</c>, <c>weeks</c> or <c>months</c>: the unit of a spreadsheet's efforts that name none.</summary>
    public string? EffortUnit { get; init; }

    /// <summary><c>hour</c>, <c>day</c>, <c>week</c>, <c>month</c> or <c>year</c>: the period of a spreadsheet's pay that names none.</summary>
    public string? PayPeriod { get; init; }

    /// <summary>The code page of a text file that is not Unicode, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>point</c> or <c>comma</c>: how to read a number such as 1,234.</summary>
    public string? DecimalMark { get; init; }

    /// <summary><c>dmy</c> or <c>mdy</c>: how to read a date such as 01/02/2027.</summary>
    public string? DateOrder { get; init; }

    /// <summary>A file's calendar with these options laid over it.</summary>
    internal WorkCalendar ApplyTo(WorkCalendar calendar) => new()
    {
        StartDate = StartDate ?? calendar.StartDate,
        HoursPerDay = HoursPerDay ?? calendar.HoursPerDay,
        DaysPerWeek = DaysPerWeek ?? calendar.DaysPerWeek,
        DaysPerMonth = DaysPerMonth ?? calendar.DaysPerMonth,
    };
}
