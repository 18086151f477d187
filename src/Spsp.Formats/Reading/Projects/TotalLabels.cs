using Spsp.Formats.Reading.Tables;
using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Projects;

/// <summary>How much a row, apart from its amount, looks like a total.</summary>
internal enum TotalLabel
{
    /// <summary>It has what no total has: skills, predecessors, or both an id and a name.</summary>
    None,

    /// <summary>An amount without any label.</summary>
    Missing,
    Other,

    /// <summary>"All tasks", "Whole project".</summary>
    Possible,

    /// <summary>"Phase 1 total", but also "Order total".</summary>
    Likely,

    /// <summary>"Grand total", "Total effort".</summary>
    Generic,

    /// <summary>"Total", "Σ".</summary>
    Certain,
}

internal static class TotalLabels
{
    private static readonly HashSet<string> TotalWords =
        [.. Words.Keys("total, totals, subtotal, gesamt, summe, gesamtsumme, zwischensumme, totaal, totale, итого, всего, 合计, 总计, 合計, 小计")];

    // Within a longer name, as in "Sum up the findings", these mean something else.
    private static readonly HashSet<string> LoneTotalWords = [.. TotalWords, .. Words.Keys("sum, suma, average, overall, σ")];

    private static readonly HashSet<string> GenericWords = [.. TotalWords, .. Words.Keys("grand, sub, overall, project, all, tasks, effort, work, estimate, estimated, aufwand")];

    private static readonly HashSet<string> HintingWords = [.. LoneTotalWords, .. Words.Keys(
        "all, everything, altogether, together, combined, whole, entire, project, alle, insgesamt, zusammen, gesamtaufwand, somme, soma, somma, razem, celkem, totalt, yhteensä, toplam")];

    public static TotalLabel Of(Entry entry, Column amount)
    {
        var names = entry.Fields.Where(item => item.Header.Column is Column.Id or Column.Name or Column.Wbs).ToList();
        var label = (names.Count > 0 ? names : entry.Fields.Where(item => item.Header.Column != amount && item.Header.Column != Column.Note))
            .FirstOrDefault(item => item.Cell.Text.Any(letter => char.IsLetter(letter) || letter == '∑'));
        if (label is null)
        {
            return names.Count == 0 && entry[amount] is not null && entry[Column.Predecessors] is null ? TotalLabel.Missing : TotalLabel.None;
        }

        var words = Words.Of(label.Cell.Text.Replace('∑', 'Σ'));
        if (entry.Fields.Any(item => item != label && item.Header.Column is Column.Id or Column.Name or Column.Skills or Column.Role && item.Cell.Text.Any(char.IsLetter)))
        {
            return TotalLabel.None;
        }

        return words is [var only] && LoneTotalWords.Contains(only) ? TotalLabel.Certain
            : words is [] || (entry[Column.Id] is not null && entry[Column.Name] is not null) || entry.Given(Column.Predecessors) is not null ? TotalLabel.None
            : words.Any(TotalWords.Contains) && words.All(word => GenericWords.Contains(word) || TimeUnits.OfWord(word) is not null || TimeUnits.IsLink(word)) ? TotalLabel.Generic
            : TotalWords.Contains(words[0]) || TotalWords.Contains(words[^1]) ? TotalLabel.Likely
            : words.Any(HintingWords.Contains) ? TotalLabel.Possible
            : TotalLabel.Other;
    }
}
