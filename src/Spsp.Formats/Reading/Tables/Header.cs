using Spsp.Formats.Reading.Values;

namespace Spsp.Formats.Reading.Tables;

/// <summary>A column's heading, understood.</summary>
/// <param name="Words">All of its words, among which a unit or a currency may stand.</param>
/// <param name="Term">The vocabulary's key that it matched.</param>
/// <param name="Rank">Among headings of one meaning, the lowest is read first.</param>
internal sealed record Header(Cell Cell, string[] Words, Column Column = Column.Unknown, string Term = "", int Rank = 0)
{
    /// <summary>True where the heading is only like the term.</summary>
    public bool IsGuess { get; init; }

    public TimeUnit[] Units => HeadingUnits.In(Words);
}
