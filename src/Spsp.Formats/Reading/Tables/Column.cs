namespace Spsp.Formats.Reading.Tables;

/// <summary>What a column, a JSON key or a setting's label means.</summary>
internal enum Column
{
    Unknown,

    /// <summary>Free text, which nobody expects to shape the plan.</summary>
    Note,
    Id,
    Name,
    Skills,

    Effort,
    Predecessors,
    Successors,
    MaxTeamSize,
    EarliestStart,
    MustInclude,
    MustExclude,
    Assignee,
    Milestone,
    Kind,
    Wbs,
    OutlineLevel,

    Surname,
    Role,

    /// <summary>A column headed by a skill, with a mark for each who holds it.</summary>
    SkillMark,
    Pay,
    Availability,

    ProjectName,
    StartDate,
    Deadline,
    Budget,
    Currency,
    HoursPerDay,
    DaysPerWeek,
    DaysPerMonth,
    EffortUnit,
    PayPeriod,

    Team,
    Start,
    Finish,
    WorkingDays,
}
