using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>Where a vector search runs: it counts every evaluation of the landscape and keeps the best point.</summary>
internal sealed class Arena(ILandscape landscape, TrialMonitor monitor, RandomSource random)
{
    public Lanes Limits { get; } = landscape.Limits;

    /// <summary>The coordinates that are free to vary.</summary>
    public int[] Variables { get; } = FreeCoordinates(landscape.Limits);

    public Lanes BestPoint { get; } = new(landscape.Limits.VectorCount);

    public Score BestScore => monitor.Best;

    public RandomSource Random => random;

    public LaneNoise Noise { get; } = new(random);

    public bool HasStopped => monitor.HasStopped;

    public Candidate NewCandidate() => new(new Lanes(Limits.VectorCount));

    public Candidate[] NewPopulation(int size) => [.. Enumerable.Range(0, size).Select(_ => NewCandidate())];

    /// <summary>Once the trial has stopped, every further candidate is the worst, and is not counted.</summary>
    public void Evaluate(Candidate candidate)
    {
        if (HasStopped && monitor.Best != Score.Worst)
        {
            candidate.Score = Score.Worst;
            return;
        }

        candidate.Score = landscape.Evaluate(candidate.Point);
        if (monitor.Record(candidate.Score))
        {
            BestPoint.CopyFrom(candidate.Point);
        }
    }

    public void EvaluateUniform(Candidate candidate)
    {
        VectorOperators.Uniform(candidate.Point, Limits, Noise);
        Evaluate(candidate);
    }

    /// <summary>Any free coordinate; the first where none is free.</summary>
    public int RandomVariable() => Variables.Length > 0 ? Variables[random.Next(Variables.Length)] : 0;

    public void Transfer(StateArchive archive)
    {
        archive.Transfer(BestPoint.Values);
        Noise.Transfer(archive);
    }

    private static int[] FreeCoordinates(Lanes limits) => [.. Enumerable.Range(0, limits.Values.Length).Where(i => limits.Values[i] > 0)];
}
