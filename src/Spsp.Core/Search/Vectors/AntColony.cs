using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>
/// A MAX-MIN ant system on the construction graph task, employee, dedication level. An ant takes each level in
/// proportion to its pheromone; the generation's best ant lays more; and a floor keeps every level within reach.
/// </summary>
internal sealed class AntColony : IOptimiser
{
    private readonly Arena _arena;
    private readonly int _ants;
    private readonly double _evaporation;
    private readonly double _floor;
    private readonly Candidate _ant;
    private readonly Candidate _leader;

    // For each vector of coordinates, the pheromone of each level in turn. A coordinate's levels sum to 1.
    private readonly Lanes _trails;

    /// <param name="straysPerAnt">Sets the floor: about how many choices an ant makes off the trail once the colony has settled.</param>
    public AntColony(Arena arena, int ants, double evaporation, double straysPerAnt)
    {
        (_arena, _ants, _evaporation) = (arena, ants, evaporation);
        _floor = Math.Min(0.5, straysPerAnt / arena.Variables.Length) / Sevenths.Levels;
        (_ant, _leader) = (arena.NewCandidate(), arena.NewCandidate());
        _trails = new Lanes(arena.Limits.VectorCount * Sevenths.Levels);
        _trails.Values.Fill(1.0 / Sevenths.Levels);
    }

    public void Start() => Advance();

    public void Advance()
    {
        for (var count = 0; count == 0 || (count < _ants && !_arena.HasStopped); count++)
        {
            Walk(_ant.Point);
            _arena.Evaluate(_ant);
            if (count == 0 || _ant.Beats(_leader))
            {
                _leader.CopyFrom(_ant);
            }
        }

        Reinforce(_leader.Point);
    }

    public void Transfer(StateArchive archive) => archive.Transfer(_trails.Values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Walk(Lanes path)
    {
        var result = path.Vectors;
        var upper = _arena.Limits.Vectors;
        var trails = _trails.Vectors;
        var generator = _arena.Noise.State;
        for (var i = 0; i < result.Length; i++)
        {
            var draw = generator.Next();
            var level = Vector512<double>.Zero;
            foreach (var pheromone in trails.Slice(i * Sevenths.Levels, Sevenths.Levels - 1))
            {
                draw -= pheromone;
                level += Vector512.GreaterThanOrEqual(draw, Vector512<double>.Zero) & Vector512<double>.One;
            }

            result[i] = level / (Sevenths.Levels - 1) * upper[i];
        }

        _arena.Noise.State = generator;
    }

    /// <summary>Every level's pheromone moves towards the floor, and the path's levels take what the others lose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reinforce(Lanes path)
    {
        var taken = path.Vectors;
        var upper = _arena.Limits.Vectors;
        var trails = _trails.Vectors;
        var floor = Vector512.Create(_floor);
        var ceiling = Vector512.Create(1 - ((Sevenths.Levels - 1) * _floor));
        for (var i = 0; i < taken.Length; i++)
        {
            var chosen = Vector512.Round(taken[i] / upper[i] * (Sevenths.Levels - 1));
            for (var level = 0; level < Sevenths.Levels; level++)
            {
                ref var pheromone = ref trails[(i * Sevenths.Levels) + level];
                var aim = Vector512.ConditionalSelect(Vector512.Equals(chosen, Vector512.Create((double)level)), ceiling, floor);
                pheromone += (aim - pheromone) * _evaporation;
            }
        }
    }
}
