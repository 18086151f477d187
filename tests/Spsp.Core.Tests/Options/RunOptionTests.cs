using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Runs;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Options;

public class RunOptionTests
{
    private static readonly Instance Pair = Project([Job("a", 4), Job("b", 8, after: "a")], Person("cheap", 100), Person("dear", 400));

    [Fact]
    public void Parse_AnySpellingOfAName_IsReadAndFormattedBack()
    {
        var options = With("Max-Team-Size=none cost_weight=1e-6 RULES=Team allowwaiting=no deadline=2027-03-01 evaluations=4e5");

        Assert.Equal(new() { MaxTeamSize = 0, CostWeight = 1e-6, Rules = "team", AllowWaiting = false, DeadlineDate = new(2027, 3, 1), Evaluations = 400_000 }, options);
        Assert.Equal(options, OptionText.Parse(OptionText.Format(options)));
    }

    [Fact]
    public void Parse_UnknownNamesAndBadValues_ListsThemAll() =>
        Assert.Equal(5, Assert.Throws<InputException>(() => With("trails=3 trials=0 seconds=NaN budget=none algorithm=sa")).Problems.Count);

    [Fact]
    public void Create_BadValueSetInCode_IsRefused() => Assert.Throws<InputException>(() => Solver.Create(Pair, new RunOptions { Population = 2 }));

    [Theory]
    [InlineData("costWeight=0 durationWeight=0")]
    [InlineData("deadline=2027-03-01")]
    [InlineData("deadline=2027-03-01 startDate=2027-04-01")]
    public void Create_OptionsThatClash_AreRefused(string options) => Assert.Throws<InputException>(() => Solver.Create(Pair, With(options)));

    [Fact]
    public void Create_ManagersProject_GetsTeamRulesAndEachTermOverItsBound()
    {
        var settings = Solver.Create(Pair).Settings;

        Assert.Equal(Rules.Team, settings.Rules);
        Assert.Equal(1200, 1 / settings.CostWeight, 1e-9);
        Assert.Equal(6, 1 / settings.DurationWeight, 1e-9);
    }

    [Fact]
    public void Create_LiteraturesInstance_GetsItsWeightsAndPaperRulesThatOneRuleAmends()
    {
        var settings = Solver.Create(Pair with { UsesLiteratureDefaults = true }, With("maxTeamSize=3")).Settings;

        Assert.Equal((Rules.Paper with { MaxTeamSize = 3 }, 1e-6, 0.1), (settings.Rules, settings.CostWeight, settings.DurationWeight));
    }

    [Fact]
    public void Solve_NobodyIsPaid_PlansByDurationAlone() => Assert.Equal(2, Solve(Project([Job("a", 4)], Person("x", 0), Person("y", 0))).Best.Duration);

    [Fact]
    public void Create_PopulationTooLargeForMemory_IsRefused() =>
        Assert.Equal(InputFault.TooLarge, Assert.Throws<InputException>(() => Solver.Create(Generated(1000, 100), With("algorithm=pso population=1000"))).Fault);
}
