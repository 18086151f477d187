namespace Spsp.Core.Model;

internal static class Causes
{
    /// <summary>Converts every item, or throws one <see cref="InputException"/> with the causes of all, each under its item's name.</summary>
    public static List<TResult> Gather<T, TResult>(IEnumerable<T> items, Func<T, string> nameOf, Func<T, TResult> convert)
    {
        var (results, problems, fault) = (new List<TResult>(), new List<InputProblem>(), InputFault.Impossible);
        foreach (var item in items)
        {
            try
            {
                results.Add(convert(item));
            }
            catch (InputException error)
            {
                var name = nameOf(item);
                fault = error.Fault == InputFault.Impossible ? fault : error.Fault;
                problems.AddRange(error.Problems.Select(problem => problem with { Place = Under(name, problem.Place) }));
            }
        }

        InputException.ThrowIfAny([.. problems.Distinct()], fault);
        return results;
    }

    // A place in a CSV file already begins with the file's own name.
    private static string Under(string name, string? place) =>
        place is null || place == name ? name
        : Path.GetFileName(name) is var file && place.StartsWith($"{file}, ", StringComparison.Ordinal) ? name + place[file.Length..]
        : $"{name}, {place}";
}
