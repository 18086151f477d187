using System.Collections.Concurrent;
using Spsp.Core.Options;
using Spsp.Core.Results;
using Spsp.Core.Runs;
using Spsp.Formats.Reading;
using Spsp.Formats.Writing;

namespace Spsp.Formats.Tests.Reading;

/// <summary>Each sample, solved briefly and only once, and its exports.</summary>
internal static class SolvedSamples
{
    private static readonly ConcurrentDictionary<string, RunResult> Results = [];

    public static RunResult Of(string sample) =>
        Results.GetOrAdd(sample, name => Solver.Create(Inputs.Read(Inputs.Sample(name)), new RunOptions { Trials = 1, Evaluations = 3000 }).Solve(1));

    public static InputFile Export(string sample, string format) => new($"plan.{format}", ResultFormats.Find(format)!.Write(Of(sample)));
}
