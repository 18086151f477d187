using System.Globalization;
using Spsp.Core.Experiments;
using static System.FormattableString;
using static Spsp.Core.Experiments.Conclusions;

namespace Spsp.Formats.Experiments;

/// <summary>An experiment's tables, so that the terminal and the report show the same figures.</summary>
internal static class ExperimentTables
{
    private const string None = "-";

    /// <summary>What holds over all instances and over each group. A table with nothing to show is left out.</summary>
    public static IEnumerable<TextTable> Overview(ExperimentResult result) => result.Overall is { } overall
        ? new[] { Ranking("Overall", [overall]), HeadToHead(overall), Ranking("By group", result.Groups), Contrasts(result) }.Where(table => table.Rows.Count > 0)
        : [];

    public static TextTable Cells(IReadOnlyList<InstanceResult> instances) => new(
        "By instance",
        "Duration (months), cost, fitness and gap to the lower bound are means over the feasible trials; evaluations and seconds are means a trial.",
        2,
        ["Instance", "Algorithm", "Success", "Duration", "Cost", "Fitness", "Gap", "Evaluations", "Seconds"],
        [
            .. from instance in instances
               from cell in instance.Algorithms
               select new[]
               {
                   cell == instance.Algorithms[0] ? instance.Name : "", cell.Algorithm, Percent(cell.SuccessRate, 0), Fixed(cell.Duration?.Mean, 2), Fixed(cell.Cost?.Mean, 0),
                   Fixed(cell.Fitness?.Mean, 4), Percent(cell.Gap?.Mean, 2), Fixed(cell.MeanEvaluations, 0), Fixed(cell.MeanSeconds, 3),
               },
        ]);

    public static TextTable Tests(InstanceResult instance) => new(
        "Rank-sum tests",
        "A12 is the chance that a trial of the first beats a trial of the second. Infeasible trials rank below feasible ones.",
        3,
        ["First", "Second", "Better", "A12", "p", "Holm p"],
        [.. instance.Tests.Select(test => new[] { test.First, test.Second, test.Winner ?? None, Fixed(test.A12, 2), FormatP(test.P), FormatP(test.HolmP) })]);

    private static TextTable Ranking(string title, IReadOnlyList<Standings> sets)
    {
        var skipped = sets is [{ Group: null }] ? 1 : 0;
        string[] header = ["Group", "Algorithm", "Mean rank", "Success", "Solved", "Gap", "Evaluations", "Seconds"];
        var rows =
            from set in sets
            from row in set.Algorithms.OrderBy(standing => standing.MeanRank).Index()
            select new[]
            {
                row.Index == 0 ? set.Group ?? "" : "", row.Item.Algorithm, Fixed(row.Item.MeanRank, 2), Percent(row.Item.SuccessRate, 1),
                Invariant($"{row.Item.Solved}/{set.Instances}"), Percent(row.Item.MeanGap, 2), Fixed(row.Item.MeanEvaluations, 0), Fixed(row.Item.MeanSeconds, 3),
            };
        var note = skipped == 0 ? "" : "Rank 1 is best. Solved: instances with a feasible trial; the gap to the lower bound covers only those.";
        return new(title, note + FriedmanNote(sets), 2 - skipped, header[skipped..], [.. rows.Select(row => row[skipped..])]);
    }

    private static string FriedmanNote(IReadOnlyList<Standings> sets) => sets switch
    {
        [{ Group: null, Friedman: { } test }] => Invariant($" Friedman's test: chi-square({test.DegreesOfFreedom}) = {test.ChiSquare:0.00}, p = {FormatP(test.P)}."),
        _ when sets.Any(set => set.Friedman is not null) =>
            $"Friedman's p, group by group: {string.Join(", ", sets.Select(set => set.Friedman is { } test ? FormatP(test.P) : None))}.",
        _ => "",
    };

    private static TextTable HeadToHead(Standings set) => new(
        "Head to head",
        "Instances on which the first is better, not shown to differ, or worse (rank-sum test, Holm's correction, 5% level). The p-value is of the signed-rank test over instances.",
        2,
        ["First", "Second", "Better", "Level", "Worse", "Mean A12", "Holm p"],
        [
            .. set.HeadToHead.Where(_ => set.Instances > 1).Select(pair =>
                new[] { pair.First, pair.Second, Fixed(pair.Wins, 0), Fixed(pair.Draws, 0), Fixed(pair.Losses, 0), Fixed(pair.MeanA12, 2), FormatP(pair.HolmP) }),
        ]);

    private static TextTable Contrasts(ExperimentResult result) => new(
        "Skills and the success rate",
        "The same projects with other skills, compared in pairs by the signed-rank test.",
        2,
        ["Groups", "Algorithm", "From", "To", "Holm p"],
        [
            .. from contrast in result.Contrasts
               from rate in contrast.Algorithms.Prepend(contrast.Pooled).Index()
               select new[]
               {
                   rate.Index == 0 ? $"{contrast.From} -> {contrast.To}" : "", rate.Item.Algorithm, Percent(rate.Item.From, 1), Percent(rate.Item.To, 1), FormatP(rate.Item.HolmP),
               },
        ]);

    // A fixed count of decimals, so that the points line up in a column.
    private static string Fixed(double? value, int decimals) => value?.ToString(Invariant($"N{decimals}"), CultureInfo.InvariantCulture) ?? None;

    private static string Percent(double? share, int decimals) => share is null ? None : Fixed(share * 100, decimals) + "%";
}
