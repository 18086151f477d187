using Spsp.Core.Statistics;

namespace Spsp.Core.Experiments;

/// <summary>Compares the algorithms over a set of instances, each of which counts once.</summary>
internal static class StandingsSummary
{
    public static Standings Summarise(string? group, IReadOnlyList<StudiedInstance> instances)
    {
        var friedman = FriedmanTest.Of([.. instances.Select(row => row.Result.Algorithms.Select(cell => cell.MeanTrialRank).ToArray())]);
        var byEvaluations = ConvergenceGrid.ByEvaluations(instances.SelectMany(row => row.Cells));
        var byGenerations = ConvergenceGrid.ByGenerations(instances.SelectMany(row => row.Cells));
        var standings = friedman.MeanRanks.Select((rank, index) =>
        {
            var cells = instances.Select(row => row.Result.Algorithms[index]).ToList();
            var outcomes = instances.Select(row => row.Cells[index]).ToList();
            return new Standing(
                cells[0].Algorithm, rank, cells.Average(cell => cell.SuccessRate), cells.Count(cell => cell.SuccessRate > 0), cells.Average(cell => cell.Gap?.Mean),
                cells.Average(cell => cell.MeanEvaluations), cells.Average(cell => cell.MeanSeconds), byEvaluations.CurveOf(outcomes), byGenerations.CurveOf(outcomes));
        });
        return new(group, instances.Count, [.. standings], instances.Count > 1 && friedman.DegreesOfFreedom > 0 ? friedman : null, HeadToHeads(instances));
    }

    private static List<HeadToHead> HeadToHeads(IReadOnlyList<StudiedInstance> instances)
    {
        var pairs = instances.SelectMany(row => row.Result.Tests).GroupBy(test => (test.First, test.Second)).ToList();
        var pValues = pairs.ConvertAll(tests => SignedRankTest.P(tests.Select(test => test.A12 - 0.5)));
        var corrected = Significance.Holm(pValues);
        return [.. pairs.Select((tests, index) => new HeadToHead(
            tests.Key.First,
            tests.Key.Second,
            Wins: tests.Count(test => test.Winner == test.First),
            Draws: tests.Count(test => test.Winner is null),
            Losses: tests.Count(test => test.Winner == test.Second),
            tests.Average(test => test.A12),
            pValues[index],
            corrected[index]))];
    }
}
