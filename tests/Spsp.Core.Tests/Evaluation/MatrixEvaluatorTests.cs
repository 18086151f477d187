using System.Globalization;
using System.Text.Json.Nodes;
using Spsp.Core.Checking;
using Spsp.Core.Evaluation;
using Spsp.Core.Model;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Core.Search;
using Spsp.Core.Search.Vectors;
using Spsp.Core.Tests.Fixtures;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Evaluation;

public class MatrixEvaluatorTests
{
    [Fact]
    public void Measure_CasesOfAnotherProgram_Agrees()
    {
        var cases = JsonNode.Parse(File.ReadAllText(ReferenceData.PathOf("evaluator-cases.json")))!["cases"]!.AsArray();
        Assert.Equal(24, cases.Count);
        foreach (var item in cases)
        {
            var (name, expected) = ((string)item!["instance"]!, item["brkga_strict"]!);
            var solver = Solver.Create(Classic(name));
            var problem = new Problem(solver.Instance, Rules.Paper);
            var matrix = problem.NewMatrix();
            for (var task = 0; task < problem.TaskCount; task++)
            {
                var column = int.Parse(problem.TaskAt(task).Id, CultureInfo.InvariantCulture);
                item["dedication"]!.AsArray().Select(row => (double)row![column]!).ToArray().CopyTo(problem.Row(matrix, task));
            }

            var measures = new MatrixEvaluator(problem).Measure(matrix);

            Near((double)expected["duration"]!, measures.Duration, 1e-5);
            Near((double)expected["cost"]!, measures.Cost * problem.MoneyUnit, 1e-5);
            Near((double)expected["overwork"]!, measures.Overwork, 1e-5);
            Assert.Equal((int)expected["unstaffed_tasks"]!, measures.Unstaffed);

            // The other program counts a missing skill on a task of zero effort, which needs nobody.
            var extra = name == "inst10-15-10-5" && (string)item["case"]! == "sparse-missing-skills" ? 1 : 0;
            Assert.Equal((int)expected["missing_skills"]! - extra, measures.UnmetNeeds);
            var penalised = (1 / (double)expected["fitness_max"]!) - (10 * extra);
            Near(penalised, Goal.Of(problem, solver.Settings).Score(measures.Cost, measures.Duration, measures.Faults).Penalised, 1e-5);
            Near(penalised, 1 / solver.Check(problem.ToPlan(matrix, starts: null)).Fitness, 1e-5);
        }
    }

    [Theory]
    [InlineData(1, 1, 50)]
    [InlineData(8, 3, 400)]
    [InlineData(33, 17, 100)]
    [InlineData(40, 64, 10)]
    [InlineData(40, 131, 10)]
    [InlineData(1100, 9, 3)]
    public void Measure_RandomMatrices_AgreesWithTheChecker(int tasks, int employees, int cases)
    {
        for (var seed = 0UL; seed < (ulong)cases; seed++)
        {
            var solver = Solver.Create(AwkwardProjects.Create(seed, tasks, employees), With("rules=paper"));
            var problem = new Problem(solver.Instance, Rules.Paper);
            var matrix = RandomPoint(problem, seed);

            var measures = new MatrixEvaluator(problem).Measure(matrix);

            var schedule = solver.Check(problem.ToPlan(matrix, starts: null));
            Near(schedule.Duration, measures.Duration, 1e-12);
            Near(schedule.Cost, measures.Cost * problem.MoneyUnit, 1e-10);
            Near(schedule.Overwork, measures.Overwork, 1e-9);
            Assert.Equal(schedule.Violations.Count(violation => violation.Rule == RuleKind.Staffing), measures.Unstaffed);
            Assert.Equal(schedule.Violations.Count(violation => violation.Rule is RuleKind.Skills or RuleKind.Pin), measures.UnmetNeeds);
        }
    }

    [Theory]
    [InlineData("rules=paper")]
    [InlineData("rules=team")]
    [InlineData("rules=paper allowWaiting=true")]
    [InlineData("rules=team allowWaiting=false dedicationStep=0.1")]
    [InlineData("rules=team deadline=14 budget=70000")]
    public void Evaluate_AnyRules_AgreesWithTheCheckerOnFeasibility(string options)
    {
        var verdicts = new HashSet<bool>();
        for (var seed = 0UL; seed < 400; seed++)
        {
            var solver = Solver.Create(AwkwardProjects.Create(seed, 4, 4), With(options));
            var problem = new Problem(solver.Instance, solver.Settings.Rules);
            var landscape = new MatrixLandscape(problem, Goal.Of(problem, solver.Settings));
            var point = RandomPoint(problem, seed);

            var score = landscape.Evaluate(point);

            var schedule = ScheduleChecker.Check(solver.Instance, solver.Settings, landscape.ToPlan(point));
            Assert.Equal(schedule.Feasible, score.IsFeasible);
            Near(schedule.Objective, score.Objective, 1e-9);
            verdicts.Add(score.IsFeasible);
        }

        Assert.Equal(2, verdicts.Count);
    }

    [Fact]
    public void Beats_FeasibleAtAHugeCost_BeatsInfeasible() => Assert.True(new Score(1e15).Beats(new Score(1, Penalty: 100)));

    // Some matrices are sparse, and some are in quarters so that tasks finish together.
    private static Lanes RandomPoint(Problem problem, ulong seed)
    {
        var random = new RandomSource(seed);
        var (point, density) = (problem.DedicationLimits(), 0.2 + random.NextDouble());
        foreach (ref var cell in point.Values)
        {
            cell *= !random.Chance(density) ? 0 : seed % 2 == 0 ? random.NextDouble() : random.Next(5) / 4.0;
        }

        return point;
    }

    private static void Near(double expected, double actual, double tolerance) => Assert.Equal(expected, actual, tolerance * Math.Max(1, Math.Abs(expected)));
}
