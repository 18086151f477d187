using Spsp.Core.Runs;

namespace Spsp.Benchmarks;

/// <summary><c>ide</c> under <c>team</c> rules on large generated instances, whose seeds were not used in tuning.</summary>
internal static class TeamScaleBenchmark
{
    public static void Run()
    {
        Console.WriteLine("| tasks x people | instances | feasible | over the simple bound: mean | worst | mean gap | slowest process (s) | most memory (MB) |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var (tasks, employees, count) in new[] { (60, 20, 10), (100, 25, 5), (300, 40, 5), (2000, 200, 2) })
        {
            var runs = Enumerable.Range(101, count).Select(seed => Tool.Solve(Instances.GenerateFile(tasks, employees, seed), "--rules team --trials 2 --seconds 1")).ToList();

            // Under the literature's rules, which a generated instance has by default, the bound is the simple one.
            var excesses = runs.Select(run => (run.Result.Best.Objective / Solver.Create(run.Result.Instance).LowerBound) - 1).ToList();
            Console.WriteLine($"| {tasks} x {employees} | {count} | {runs.Count(run => run.Result.Best.Feasible)} | {excesses.Average():0.0%} | {excesses.Max():0.0%} "
                + $"| {runs.Average(run => run.Result.Gap):0.0%} | {runs.Max(run => run.Seconds):0.0} | {runs.Max(run => run.PeakBytes) >> 20} |");
        }
    }
}
