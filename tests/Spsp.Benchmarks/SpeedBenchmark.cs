using System.Diagnostics;
using System.Runtime.Intrinsics;
using Spsp.Core.Search;

namespace Spsp.Benchmarks;

/// <summary>Evaluations a second of <c>spsp solve --algorithm de</c>, as ratios within one run. Rounds take turns, so that a slow spell hits all alike.</summary>
internal static class SpeedBenchmark
{
    private const int Rounds = 5;
    private const int ScalarEvaluations = 200_000;

    public static void Run()
    {
        var (small, large) = (Instances.GenerateFile(30, 15, 1), Instances.GenerateFile(300, 15, 1));
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (
            Scalar: ScalarRate(small),
            One: Rate(small, "--trials 16 --evaluations 400000 --threads 1"),
            Two: Rate(small, "--trials 32 --evaluations 400000 --threads 2"),
            Large: Rate(large, "--trials 2 --evaluations 300000 --threads 1"))).ToList();

        var width = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        Console.WriteLine($"Medians of {Rounds} rounds, with {width}-bit vectors. The tool's rates include the start of its process.\n");
        Console.WriteLine("| what | evaluations a second | ratio |\n|---|--:|---|");
        Console.WriteLine($"| scalar DE, 30 x 15 | {Median(round => round.Scalar):N0} | |");
        Console.WriteLine($"| `de`, 30 x 15, one thread | {Median(round => round.One):N0} | {Median(round => round.One / round.Scalar):0.0} times the scalar DE |");
        Console.WriteLine($"| `de`, 30 x 15, two threads | {Median(round => round.Two):N0} | {Median(round => round.Two / round.One):0.00} times one thread |");
        Console.WriteLine($"| `de`, 300 x 15, one thread | {Median(round => round.Large):N0} | an evaluation costs {Median(round => round.One / round.Large):0.0} times that of 30 tasks |");

        double Median(Func<(double Scalar, double One, double Two, double Large), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
    }

    private static double ScalarRate(string file)
    {
        var evolution = new ScalarEvolution(Instances.Read(file));
        var clock = Stopwatch.StartNew();
        evolution.Run(ScalarEvaluations, Algorithms.EvolutionScale, Algorithms.CrossoverRate);
        return ScalarEvaluations / clock.Elapsed.TotalSeconds;
    }

    private static double Rate(string file, string options)
    {
        var run = Tool.Solve(file, $"--algorithm de {options}");
        return run.Result.Statistics.Evaluations / run.Seconds;
    }
}
