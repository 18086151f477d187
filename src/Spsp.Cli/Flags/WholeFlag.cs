using System.CommandLine;
using System.Globalization;
using static System.FormattableString;

namespace Spsp.Cli.Flags;

/// <summary>A flag that takes a whole number within a range. As with the run options, the last one given counts.</summary>
internal sealed class WholeFlag : Option<string[]>
{
    private readonly long _least;
    private readonly long _most;

    public WholeFlag(string name, string description, long least, long most)
        : base(name) => (Description, HelpName, _least, _most) = (description, "n", least, most);

    public static WholeFlag Threads() => new("--threads", "Trials to run at once; the result is the same for any number. Default: all cores.", 1, 4096);

    public long? Read(ParseResult parsed) =>
        parsed.GetValue(this) is not [.., var text] ? null
        : long.TryParse(text, NumberStyles.Integer | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var value) && value >= _least && value <= _most ? value
        : throw Usage.BadValue(this, text, Invariant($"a whole number from {_least} to {_most}"));
}
