namespace Spsp.Core.Model;

/// <summary>Input that cannot be planned. The message lists every cause, one a line, each with its place and its mend.</summary>
public sealed class InputException : Exception
{
    private const int MostCausesShown = 50;

    internal InputException(InputFault fault, IReadOnlyList<InputProblem> problems)
        : base(Describe(problems))
    {
        Fault = fault;
        Problems = problems;
    }

    internal InputException(string? place, string message, InputFault fault = InputFault.Invalid)
        : this(fault, [new InputProblem(place, message)])
    {
    }

    public InputFault Fault { get; }

    public IReadOnlyList<InputProblem> Problems { get; }

    internal static void ThrowIfAny(IReadOnlyList<InputProblem> problems, InputFault fault = InputFault.Invalid)
    {
        if (problems.Count > 0)
        {
            throw new InputException(fault, problems);
        }
    }

    private static string Describe(IReadOnlyList<InputProblem> problems)
    {
        var shown = string.Join('\n', problems.Take(MostCausesShown));
        return problems.Count > MostCausesShown ? $"{shown}\n... and {problems.Count - MostCausesShown} more." : shown;
    }
}

public enum InputFault
{
    /// <summary>The file or an option is wrong.</summary>
    Invalid,

    /// <summary>The input is sound, but no schedule can exist, as when nobody holds a needed skill.</summary>
    Impossible,

    /// <summary>The input is past a stated limit.</summary>
    TooLarge,
}

/// <summary>One cause of a refusal.</summary>
/// <param name="Place">Such as "line 12" or "sheet Tasks, row 4, column C"; null for the input as a whole.</param>
/// <param name="Message">What is wrong, and how to mend it.</param>
public sealed record InputProblem(string? Place, string Message)
{
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";
}
