using System.Globalization;
using Spsp.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
Dictionary<string, Action> benchmarks = new()
{
    ["paper"] = PaperRulesBenchmark.Run,
    ["speed"] = SpeedBenchmark.Run,
    ["team"] = TeamReferenceBenchmark.Run,
    ["scale"] = TeamScaleBenchmark.Run,
    ["mutation"] = MutationBenchmark.Run,
};
if (args.Length == 0 || !args.All(benchmarks.ContainsKey))
{
    Console.Error.WriteLine($"Name one or more benchmarks: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

foreach (var name in args)
{
    try
    {
        benchmarks[name]();
    }
    catch (FileNotFoundException absent)
    {
        Console.WriteLine($"Skipped '{name}'. {absent.Message}");
    }
}

return 0;
