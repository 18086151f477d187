using System.Xml.Linq;
using Spsp.Core.Model;
using Spsp.Formats.Reading.Projects;
using Spsp.Formats.Reading.Text;
using Spsp.Formats.Reading.Values;
using static Spsp.Formats.Reading.ProjectXml.ProjectFile;

namespace Spsp.Formats.Reading.ProjectXml;

/// <summary>Project's tasks as drafts, with a warning for all that the model cannot hold.</summary>
/// <param name="calendar">The file's, under the run's options.</param>
internal sealed class ProjectTasks(ProjectFile file, ProjectCalendar fileCalendar, WorkCalendar calendar, ProjectSkills skills, Findings findings)
{
    private const string FinishToStart = "1";
    private const string AsSoonAsPossible = "0";
    private const string MustStartOn = "2";
    private const string StartNoEarlierThan = "4";

    // Project rounds each end of a task to the minute, for each of its people.
    private const double HoursLostInRounding = 1.0 / 30;

    public List<TaskDraft> Read(IReadOnlyList<XElement> rows)
    {
        var ids = rows.DistinctBy(row => row.TextOf("UID") ?? "").ToDictionary(row => row.TextOf("UID") ?? "", file.IdOf);
        var known = file.Tasks.Select(row => row.TextOf("UID")).ToHashSet();
        var parents = Outline.ParentsByLevel([.. rows.Select(row => file.Number(row, "OutlineLevel"))]);
        var hasChildren = parents.OfType<int>().ToHashSet();
        return [.. rows.Select((row, j) => Draft(row, hasChildren.Contains(j) || IsSet(row, "Summary")) with { Parent = parents[j], Predecessors = [.. Links(row, ids, known)] })];
    }

    private TaskDraft Draft(XElement row, bool isSummary)
    {
        List<Cell> Listed(string alias) => file.Custom(row, alias) is { } cell ? [cell] : [];
        Report(row, isSummary);
        var task = new ProjectTask
        {
            Id = file.IdOf(row),
            Name = NameOf(row),
            Effort = isSummary ? 0 : Effort(row),
            MaxTeamSize = (int?)file.Number(file.Custom(row, "Max team size")),
            EarliestStart = file.Number(file.Custom(row, "Earliest start (months)")) is { } months ? fileCalendar.KeepStart(months, calendar) : file.IsOurExport ? 0 : EarliestStart(row),
        };
        return new(task, kind => (kind == FieldKind.TaskEffort ? row.Child("Work") ?? row : row).Place())
        {
            IsSummary = isSummary,
            Skills = isSummary ? [] : skills.OfTask(row),
            MustInclude = Listed("Must include"),
            MustExclude = Listed("Must exclude"),
        };
    }

    private double Effort(XElement row)
    {
        var hours = file.Hours(row, "Work") ?? file.Assignments[row.TextOf("UID")].Sum(assignment => file.Hours(assignment, "Work") ?? 0);
        var units = file.Assignments[row.TextOf("UID")].Sum(assignment => file.Number(assignment, "Units") ?? 1);
        if (file.Number(file.Custom(row, "Effort (months)")) is { } exact && Math.Abs((exact * fileCalendar.Dated.HoursPerMonth) - hours) <= HoursLostInRounding * Math.Max(1, units))
        {
            return exact;
        }

        if (hours == 0 && !IsSet(row, "Milestone") && file.Hours(row, "Duration") is double duration and not 0)
        {
            findings.Warn("Tasks without work were given their duration as one person's work", Label(row));
            hours = duration;
        }

        return TimeUnit.Hour.ToMonths(hours, calendar);
    }

    private double EarliestStart(XElement row)
    {
        var type = row.TextOf("ConstraintType") ?? AsSoonAsPossible;
        var time = type is StartNoEarlierThan or MustStartOn ? file.Time(row, "ConstraintDate") : null;
        if (type is not (AsSoonAsPossible or StartNoEarlierThan) || (time is not null && calendar.StartDate is null))
        {
            findings.Warn(type == MustStartOn ? "'Must start on' was planned as 'start no earlier than'" : "Date constraints other than an earliest start were left out", Label(row));
        }

        if (time is not { } moment || calendar.MonthsToStartOf(DateOnly.FromDateTime(moment)) is not { } morning)
        {
            return 0;
        }

        var partOfDay = fileCalendar.DaysTo(moment) - fileCalendar.DaysTo(moment.Date) ?? 0;
        return Math.Max(0, morning + (partOfDay / calendar.WorkingDaysPerMonth));
    }

    private IEnumerable<Cell> Links(XElement row, Dictionary<string, string> ids, HashSet<string?> known)
    {
        foreach (var link in row.Children("PredecessorLink"))
        {
            var uid = link.TextOf("PredecessorUID");
            if (uid is null || !ids.TryGetValue(uid, out var id))
            {
                if (IsSet(link, "CrossProject") || known.Contains(uid) || uid is null or "0" or ['-', ..])
                {
                    findings.Warn("Links to other projects or to tasks that are not planned were left out, at", Label(row));
                }
                else
                {
                    findings.Refuse(link.Place(), $"Task {Label(row)} waits for the task with UID {Findings.Quote(uid)}, but there is no such task; correct or remove the link.");
                }

                continue;
            }

            if (file.Number(link, "LinkLag") is not (null or 0))
            {
                LinkReader.WarnOfLag(findings, $"{Label(row)} ({link.Place()})");
            }

            if ((link.TextOf("Type") ?? FinishToStart) is not FinishToStart and var type)
            {
                LinkReader.WarnOfType(findings, $"{Label(row)} ({type switch { "0" => "finish-to-finish", "2" => "start-to-finish", _ => "start-to-start" }}, {link.Place()})");
            }

            yield return new(id, link.Place()) { Items = [id] };
        }
    }

    private void Report(XElement row, bool isSummary)
    {
        (bool Applies, string Warning)[] losses =
        [
            (!isSummary && file.Number(row, "PercentComplete") > 0, "Progress was left out, so these tasks are planned in full"),
            (file.Number(row, "FixedCost") is not (null or 0), "Fixed costs were left out"),
            (row.TextOf("Deadline") is not null, "Deadlines of single tasks were left out"),
            (IsSet(row, "Manual"), "Dates of manually scheduled tasks were planned anew"),
            (IsSet(row, "IsSubproject"), "Subprojects were not opened"),
            (isSummary && file.Assignments[row.TextOf("UID")].Any(assignment => file.Hours(assignment, "Work") > 0), "Work assigned to a summary task itself was left out"),
        ];
        foreach (var (_, warning) in losses.Where(loss => loss.Applies))
        {
            findings.Warn(warning, Label(row));
        }
    }
}
