using System.Xml.Linq;
using Spsp.Core.Model;

namespace Spsp.Formats.Writing.Project;

/// <summary>What the model holds and Project does not, or not exactly. With these an export reads back as the same project.</summary>
internal static class ProjectFields
{
    public static IReadOnlyList<CustomField<ProjectTask>> OfTask { get; } =
    [
        new(188743731, "Text1", "Skills", task => NameList.Join(task.Skills)),
        new(188743734, "Text2", "Spsp ID", task => task.Id),
        new(188743737, "Text3", "Max team size", task => task.MaxTeamSize is { } size ? Figures.Exact(size) : null),
        new(188743740, "Text4", "Earliest start (months)", task => task.EarliestStart > 0 ? Figures.Exact(task.EarliestStart) : null),
        new(188743743, "Text5", "Must include", task => NameList.Join(task.MustInclude)),
        new(188743746, "Text6", "Must exclude", task => NameList.Join(task.MustExclude)),
        new(188743747, "Text7", "Effort (months)", task => Figures.Exact(task.Effort)),
    ];

    public static CustomField<PlanView> OfProject { get; } = new(188743748, "Text8", "Spsp settings", Settings);

    public static IReadOnlyList<CustomField<Employee>> OfPerson { get; } =
    [
        new(205520904, "Text1", "Skills", person => NameList.Join(person.Skills)),
        new(205520905, "Text2", "Spsp ID", person => person.Id),
        new(205520926, "Text3", "Salary per month", person => Figures.Exact(person.Salary)),
    ];

    public static IEnumerable<XElement> Definitions =>
        [.. OfTask.Select(custom => custom.Definition), OfProject.Definition, .. OfPerson.Select(custom => custom.Definition)];

    private static string Settings(PlanView plan)
    {
        string?[] settings =
        [
            $"daysPerMonth={Figures.Exact(plan.Calendar.WorkingDaysPerMonth)}",
            plan.Result.Options.Deadline is { } deadline ? $"deadline={Figures.Exact(deadline)}" : null,
            plan.Result.Options.Budget is { } budget ? $"budget={Figures.Exact(budget)}" : null,
            plan.Calendar.StartDate is null ? "startDate=none" : null,
        ];
        return string.Join(NameList.Separator, settings.OfType<string>());
    }
}
