namespace Spsp.Benchmarks;

/// <summary>How close <c>ide</c> comes to the bound under the literature's rules, with default options, and how long the whole process takes.</summary>
internal static class PaperRulesBenchmark
{
    public static void Run()
    {
        Console.WriteLine("| instances | feasible trials | worst trial's gap | slowest process (s) |\n|---|--:|--:|--:|");
        foreach (var (tasks, employees) in new[] { (100, 25), (300, 40) })
        {
            Report($"5 generated, {tasks} x {employees}", Enumerable.Range(1, 5).Select(seed => Instances.GenerateFile(tasks, employees, seed)));
        }

        Report("36 classic", Instances.ClassicFiles());
    }

    private static void Report(string title, IEnumerable<string> files)
    {
        var runs = files.Select(file => Tool.Solve(file)).ToList();
        var trials = runs.SelectMany(run => run.Result.Trials, (run, trial) => (trial.Feasible, Gap: (trial.Objective / run.Result.LowerBound) - 1)).ToList();
        Console.WriteLine($"| {title} | {trials.Count(trial => trial.Feasible)} of {trials.Count} | {trials.Max(trial => trial.Gap):0.00000%} | {runs.Max(run => run.Seconds):0.00} |");
    }
}
