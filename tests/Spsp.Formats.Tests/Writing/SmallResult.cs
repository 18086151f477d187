using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Formats.Tests.Writing;

/// <summary>
/// A result small enough to work out on paper, with months of 20 days from Monday 4 January 2027.
/// Design takes days 0 to 10, Build 10 to 30, and Release follows; Manual is ready on day 10 but waits for the designer until day 15.
/// </summary>
internal static class SmallResult
{
    public static RunResult Create(Func<string, string>? text = null)
    {
        text ??= word => word;
        var (design, logo, build, manual, release) = (text("design"), text("logo"), text("build"), text("manual"), text("release"));
        var (designer, developer, ux, code) = (text("des"), text("dev"), text("UX"), text("C#"));
        return new()
        {
            Instance = new()
            {
                Name = text("Shop"),
                Currency = text("€"),
                Calendar = new() { StartDate = new(2027, 1, 4), DaysPerMonth = 20 },
                Tasks =
                [
                    new() { Id = build, Name = text("Build"), Effort = 1, Skills = [code], Predecessors = [design], MaxTeamSize = 2, MustInclude = [developer] },
                    new() { Id = design, Name = text("Design"), Effort = 0.375, Skills = [ux, code] },
                    new() { Id = logo, Name = text("Logo"), Effort = 0.125, Skills = [ux], EarliestStart = 0.5, MustExclude = [developer] },
                    new() { Id = manual, Name = text("Manual"), Effort = 0.25, Predecessors = [design] },
                    new() { Id = release, Name = text("Release"), Effort = 0, Predecessors = [build, manual] },
                ],
                Employees =
                [
                    new() { Id = designer, Name = text("Designer"), Salary = 4000, Skills = [ux], MaxDedication = 0.5 },
                    new() { Id = developer, Name = text("Developer"), Salary = 8000, Skills = [code] },
                ],
            },
            Options = new() { Algorithm = "ide", Rules = Rules.Team, Seed = 1, Trials = 2, Population = 40, CostWeight = 1e-4, DurationWeight = 1 },
            Best = new()
            {
                Feasible = true,
                Objective = 2.65,
                Fitness = 1 / 2.65,
                Duration = 1.5,
                Cost = 11500,
                Overwork = 0,
                Tasks =
                [
                    new(build, 0.5, 1.5, [new(developer, 1)]),
                    new(design, 0, 0.5, [new(designer, 0.5), new(developer, 0.25)]),
                    new(logo, 0.5, 0.75, [new(designer, 0.5)]),
                    new(manual, 0.75, 1.25, [new(designer, 0.5)]),
                    new(release, 1.5, 1.5, []),
                ],
            },
            LowerBound = 2.5,
            Gap = 0.06,
            Repeatable = true,
            BestTrial = 0,
            Statistics = new() { Trials = 2, SuccessRate = 1, Evaluations = 2000, SearchSeconds = 0.2 },
            Explanation = new()
            {
                CriticalPath = [design, build, release],
                Tasks =
                [
                    new(build, 0, new(WaitReason.Predecessor, design, null, 0)),
                    new(design, 0, null),
                    new(logo, 0.25, new(WaitReason.EarliestStart, null, null, 0.5)),
                    new(manual, 0.25, new(WaitReason.Person, logo, designer, 0.25)),
                    new(release, 0, new(WaitReason.Predecessor, build, null, 0)),
                ],
                Employees = [new(designer, 0.625, 0.625 / 0.75, 2500), new(developer, 1.125, 0.75, 9000)],
                ScarcestSkill = new(code, [developer], 2, 1.375),
            },
            Trials = [Trial(0, 2.65), Trial(1, 2.7)],
            Warnings = [text("A lag was left out.")],
        };
    }

    public static RunResult MissingItsDeadline(this RunResult result) => result with
    {
        Gap = null,
        Options = result.Options with { Deadline = 1 },
        Best = result.Best with { Feasible = false, Violations = [new(RuleKind.Deadline, "The plan ends half a month late.")] },
        Explanation = result.Explanation with { Obstacles = [new(RuleKind.Deadline, true, "Design and Build alone outlast the deadline.")] },
    };

    public static RunResult With(this RunResult result, WorkCalendar calendar) => result with { Instance = result.Instance with { Calendar = calendar } };

    private static TrialSummary Trial(int number, double objective) => new()
    {
        Number = number,
        Seed = 9007199254740991 - number,
        StopReason = StopReason.Stall,
        Feasible = true,
        Objective = objective,
        Fitness = 1 / objective,
        Duration = objective - 1.15,
        Cost = 11500,
        Infeasibility = 0,
        Evaluations = 1000,
        Generations = 25,
        Seconds = 0.1,
        Convergence = [new(1, 0, 3, 1 / 3.0, true), new(1000, 25, objective, 1 / objective, true)],
    };
}
