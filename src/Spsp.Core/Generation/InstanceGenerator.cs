using System.Globalization;
using Spsp.Core.Model;
using Spsp.Core.Search;
using static System.FormattableString;

namespace Spsp.Core.Generation;

/// <summary>
/// Draws random instances. Each part has a random stream of its own, so two settings that differ only in skills give,
/// from one seed, the same efforts, salaries and precedences.
/// </summary>
internal sealed class InstanceGenerator(GeneratorSettings settings, long seed)
{
    private const int MostTasks = 100_000;
    private const int MostEmployees = 10_000;
    private const int MostSkills = 1000;
    private const int MostArcs = 2_000_000;
    private const int MostRedraws = 200;

    private enum Part
    {
        Sizes,
        Efforts,
        Salaries,
        Arcs,
        EmployeeSkills,
        TaskSkills,
    }

    public static Instance Generate(GeneratorSettings settings, long seed) => new InstanceGenerator(settings, seed).Generate();

    private Instance Generate()
    {
        var sizes = StreamOf(Part.Sizes);
        var tasks = Count(settings.Tasks, sizes, 1, MostTasks, "number of tasks");
        var employees = Count(settings.Employees, sizes, 1, MostEmployees, "number of employees");
        var skills = Count(settings.Skills, sizes, 1, MostSkills, "number of skills");

        var held = DrawEmployeeSkills(employees, skills);
        int[] neededFrom = settings.AllowUnsolvable ? [.. Enumerable.Range(0, skills)] : [.. held.SelectMany(own => own).Distinct().Order()];
        var predecessors = DrawPredecessors(tasks);
        var (efforts, salaries, needs) = (StreamOf(Part.Efforts), StreamOf(Part.Salaries), StreamOf(Part.TaskSkills));
        return new Instance
        {
            Name = Invariant($"gen{tasks}-{employees}-{skills}-seed{seed}"),
            UsesLiteratureDefaults = true,
            Employees = [.. held.Select((own, i) => new Employee
            {
                Id = IdOf(i),
                Salary = Within(settings.Salary, salaries, 0, 1e18, "salary"),
                Skills = [.. own.Select(IdOf)],
            })],
            Tasks = [.. predecessors.Select((before, j) => new ProjectTask
            {
                Id = IdOf(j),
                Effort = Within(settings.Effort, efforts, 0, 1e9, "effort"),
                Skills = [.. Choose(neededFrom, Count(settings.TaskSkills, needs, 0, MostSkills, "number of skills a task"), needs).Select(IdOf)],
                Predecessors = [.. before.Select(IdOf)],
            })],
        };
    }

    // A staff too small to cover every skill keeps its last draw; the tasks then need only what it holds.
    private int[][] DrawEmployeeSkills(int employees, int skills)
    {
        var random = StreamOf(Part.EmployeeSkills);
        int[] all = [.. Enumerable.Range(0, skills)];
        for (var attempt = 1; ; attempt++)
        {
            int[][] held = [.. Enumerable.Range(0, employees).Select(_ =>
                Choose(all, Count(settings.EmployeeSkills, random, 0, MostSkills, "number of skills an employee"), random))];
            if (settings.AllowUnsolvable || attempt == MostRedraws || held.SelectMany(own => own).Distinct().Count() == skills)
            {
                return held;
            }
        }
    }

    // Every arc runs from a lower number to a higher, so there is no cycle.
    private SortedSet<int>[] DrawPredecessors(int tasks)
    {
        var random = StreamOf(Part.Arcs);
        var wanted = Math.Round(Within(settings.ArcsPerTask, random, 0, (double)MostArcs / tasks, "number of arcs a task") * tasks);
        var left = (int)Math.Min(wanted, tasks * (tasks - 1.0) / 2);
        SortedSet<int>[] predecessors = [.. Enumerable.Range(0, tasks).Select(_ => new SortedSet<int>())];
        while (left > 0)
        {
            var (one, other) = (random.Next(tasks), random.Next(tasks));
            if (one != other && predecessors[Math.Max(one, other)].Add(Math.Min(one, other)))
            {
                left--;
            }
        }

        return predecessors;
    }

    // The start of a Fisher-Yates shuffle; the pool's order does not matter, so it is shuffled in place.
    private static int[] Choose(int[] pool, int count, RandomSource random)
    {
        count = Math.Min(count, pool.Length);
        for (var k = 0; k < count; k++)
        {
            var other = k + random.Next(pool.Length - k);
            (pool[k], pool[other]) = (pool[other], pool[k]);
        }

        return [.. pool.Take(count).Order()];
    }

    private static int Count(Draw draw, RandomSource random, int least, int most, string what) =>
        (int)Within(new Draw.Rounded(draw), random, least, most, what);

    private static double Within(Draw draw, RandomSource random, double least, double most, string what)
    {
        for (var attempt = 0; attempt < MostRedraws; attempt++)
        {
            if (draw.Next(random) is var value && value >= least && value <= most)
            {
                return value;
            }
        }

        throw new InputException(null, Invariant($"The {what} must be from {least} to {most:G6}; give a value or a distribution in that range."));
    }

    private static string IdOf(int number) => number.ToString(CultureInfo.InvariantCulture);

    private RandomSource StreamOf(Part part) => new(RandomSource.Derive((ulong)seed, (ulong)part));
}
