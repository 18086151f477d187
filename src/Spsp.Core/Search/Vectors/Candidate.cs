using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

internal sealed class Candidate(Lanes point)
{
    private Score _score = Score.Worst;

    public Lanes Point => point;

    public Score Score { get => _score; set => _score = value; }

    public static void Transfer(StateArchive archive, Candidate[] population)
    {
        foreach (var candidate in population)
        {
            archive.Transfer(candidate.Point.Values);
            archive.Transfer(ref candidate._score);
        }
    }

    public bool Beats(Candidate other) => _score.Beats(other._score);

    public void CopyFrom(Candidate other)
    {
        point.CopyFrom(other.Point);
        _score = other._score;
    }
}
