namespace Spsp.Core.Search.Vectors;

/// <summary>
/// Hooke and Jeeves's pattern search on a small budget. It explores a few random coordinates instead of all,
/// and keeps its step from one call to the next, since one call is too short to find it.
/// </summary>
internal sealed class HookeJeeves(Arena arena, int budget)
{
    private const int CoordinatesPerExploration = 4;
    private const double LongestStep = 0.5;
    private const double ShortestStep = 1e-12;

    private readonly Candidate _origin = arena.NewCandidate();
    private readonly Candidate _pattern = arena.NewCandidate();
    private double _step = LongestStep;
    private int _left;

    /// <summary>Never makes the candidate worse.</summary>
    public void Improve(Candidate candidate)
    {
        _left = budget;
        while (_left > 0 && !arena.HasStopped)
        {
            _origin.CopyFrom(candidate);
            for (var count = 0; count < CoordinatesPerExploration; count++)
            {
                var coordinate = arena.RandomVariable();
                _ = TryStep(candidate, coordinate, _step) || TryStep(candidate, coordinate, -_step);
            }

            var hasImproved = candidate.Beats(_origin);
            if (hasImproved && _left-- > 0)
            {
                VectorOperators.Mutate(_pattern.Point, candidate.Point, candidate.Point, _origin.Point, 1, arena.Limits);
                arena.Evaluate(_pattern);
                if (_pattern.Beats(candidate))
                {
                    candidate.CopyFrom(_pattern);
                }
            }

            _step = hasImproved || _step < ShortestStep ? Math.Min(LongestStep, _step * 2) : _step / 2;
        }
    }

    public void Transfer(StateArchive archive) => archive.Transfer(ref _step);

    private bool TryStep(Candidate candidate, int coordinate, double step)
    {
        var (value, score, limit) = (candidate.Point.Values[coordinate], candidate.Score, arena.Limits.Values[coordinate]);
        var moved = Math.Clamp(value + (step * limit), 0, limit);
        if (_left-- <= 0 || moved == value)
        {
            return false;
        }

        candidate.Point.Values[coordinate] = moved;
        arena.Evaluate(candidate);
        if (candidate.Score.Beats(score))
        {
            return true;
        }

        (candidate.Point.Values[coordinate], candidate.Score) = (value, score);
        return false;
    }
}
