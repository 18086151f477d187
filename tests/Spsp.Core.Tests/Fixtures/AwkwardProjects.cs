using Spsp.Core.Model;
using Spsp.Core.Search;

namespace Spsp.Core.Tests.Fixtures;

/// <summary>Seeded instances with all that the model allows: part-timers, milestones, pins, team sizes, earliest starts, and tasks listed in any order.</summary>
internal static class AwkwardProjects
{
    private static readonly double[] Availabilities = [1, 1, 1, 0.5, 0.8, 1.5];

    public static Instance Create(ulong seed, int tasks, int employees)
    {
        var random = new RandomSource(seed);
        Employee[] people = [.. Enumerable.Range(0, employees).Select(i => new Employee
        {
            Id = $"e{i}",
            Salary = 1000 * (1 + random.Next(9)),
            MaxDedication = Availabilities[random.Next(Availabilities.Length)],
            Skills = [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => $"s{random.Next(6)}").Distinct()],
        })];
        var jobs = Enumerable.Range(0, tasks).Select(j => Job(random, j, people)).ToList();
        return new Instance { Employees = people, Tasks = [.. jobs.OrderBy(_ => random.NextDouble())] };
    }

    // The task's needs are drawn from two people who can always staff it together, so every instance has a schedule.
    private static ProjectTask Job(RandomSource random, int number, Employee[] people)
    {
        var (one, other, third) = (people[random.Next(people.Length)], people[random.Next(people.Length)], people[random.Next(people.Length)]);
        return new ProjectTask
        {
            Id = $"t{number}",
            Effort = random.Chance(0.1) ? 0 : (1 + random.Next(30)) / 4.0,
            Skills = random.Chance(0.15) ? [] : [.. new[] { one.Skills[0], other.Skills[^1] }.Distinct()],
            Predecessors = [.. Enumerable.Range(0, number > 0 ? random.Next(3) : 0).Select(_ => $"t{random.Next(number)}")],
            MaxTeamSize = random.Chance(0.15) ? 2 + random.Next(4) : null,
            EarliestStart = random.Chance(0.15) ? random.Next(8) / 2.0 : 0,
            MustInclude = random.Chance(0.1) ? [one.Id] : [],
            MustExclude = random.Chance(0.15) && third != one && third != other ? [third.Id] : [],
        };
    }
}
