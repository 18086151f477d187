using System.Text.RegularExpressions;

namespace Spsp.Formats.Reading.Values;

/// <summary>The units that a heading names. Unlike a value, it also holds words that only look like units, as in "Min effort (8h days)".</summary>
internal static partial class HeadingUnits
{
    // Each is also a role, a qualifier or a common word: "PM effort (hours)", "Std rate per day".
    private static readonly HashSet<string> Doubtful = [.. Words.Keys("pm, md, mm, pa, ph, pt, pd, pw, an, std, tag")];

    /// <summary>All of them in order, as in "Hours per week".</summary>
    public static TimeUnit[] In(string[] words) => TimeUnits.In(WithoutLookalikes(words));

    /// <summary>Those that may be the one unit of an effort or a pay.</summary>
    public static TimeUnit[] Candidates(string[] words)
    {
        var rest = WorkingWeek().Replace(string.Join(' ', words), "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return [.. (In([.. rest.Where(word => !Doubtful.Contains(word))]) is [_, ..] plain ? plain : In(rest)).Distinct()];
    }

    /// <summary>True for "Min effort" or "Effort min (days)", and false for "Effort (min)".</summary>
    public static bool SaysMinimum(string[] words) => words.Contains("min") && (words[0] == "min" || words.Any(word => word != "min" && TimeUnits.OfWord(word) is not null));

    /// <summary>True for a multiple or a part of a unit, such as "per 4 weeks" or "half-day", whose amounts are not in that unit.</summary>
    public static bool NamesMultiple(string heading, TimeUnit unit) =>
        Multiple().Matches(Words.Fold(heading)).Any(match => TimeUnits.OfWord(Words.Key(match.Groups["unit"].Value)) == unit);

    /// <summary>The hours that a heading gives its day, as in "Effort (6h days)".</summary>
    public static double? HoursOfDay(string heading) => NumberText.In(heading)
        .Where(number => Words.Of(number.After) is [var word, ..] && TimeUnits.OfWord(word) == TimeUnit.Hour)
        .Select(number => number.WithDecimalPoint ?? number.WithDecimalComma)
        .FirstOrDefault();

    private static string[] WithoutLookalikes(string[] words)
    {
        var isMinimum = SaysMinimum(words);
        var named = words.Index().Where(word => !(isMinimum && word.Item == "min")).ToList();
        bool IsCounted(int i) => i > 0 && words[i - 1] is [>= '0' and <= '9', ..] and { Length: <= 3 } and not "000" && TimeUnits.OfWord(words[i]) is not null;

        // A counted unit beside a plain one gives the size of that one.
        var hasPlain = named.Exists(word => TimeUnits.OfWord(word.Item) is not null && !IsCounted(word.Index));
        return [.. named.Where(word => !(hasPlain && IsCounted(word.Index))).Select(word => word.Item)];
    }

    // In "Salary (40h week)" the week says what full time is, not what is paid for.
    [GeneratedRegex(@"(?<!\bper (?:[0-9]+ )?)\b[0-9]+ (?:h|hr|hrs|hour|hours) (?:a |per )?(?:week|wk)\b")]
    private static partial Regex WorkingWeek();

    [GeneratedRegex(@"(?<![\p{L}0-9])(?:(?!1[^0-9.,])[1-9][0-9]{0,2}(?:[.,][0-9]{1,2})?[- ]?|(?:two|three|four|six|half|twice|other)[- ](?:a |per )?|(?:bi|semi)[- ]?)(?<unit>\p{L}+)")]
    private static partial Regex Multiple();
}
