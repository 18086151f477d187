using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>Global-best particle swarm: v = w v + c1 r1 (own best - x) + c2 r2 (swarm's best - x).</summary>
internal sealed class ParticleSwarm(Arena arena, int size, ParticleSwarm.Parameters parameters) : IOptimiser
{
    private readonly Candidate[] _particles = arena.NewPopulation(size);
    private readonly Candidate[] _ownBests = arena.NewPopulation(size);
    private readonly Lanes[] _velocities = [.. Enumerable.Range(0, size).Select(_ => new Lanes(arena.Limits.VectorCount))];

    /// <summary>One particle's flight. It bounces off a wall at half its speed, since a swarm that stops there never leaves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fly(Lanes position, Lanes velocity, Lanes ownBest, Lanes swarmBest, Lanes limits, Parameters parameters, LaneNoise noise)
    {
        var x = position.Vectors;
        var v = velocity.Vectors[..x.Length];
        var own = ownBest.Vectors[..x.Length];
        var swarm = swarmBest.Vectors[..x.Length];
        var upper = limits.Vectors[..x.Length];
        var (inertia, ownPull, swarmPull, topSpeed) = parameters;
        var generator = noise.State;
        for (var i = 0; i < x.Length; i++)
        {
            var wish = (v[i] * inertia) + (generator.Next() * ownPull * (own[i] - x[i])) + (generator.Next() * swarmPull * (swarm[i] - x[i]));
            var fastest = upper[i] * topSpeed;
            var speed = Vector512.MinNative(Vector512.MaxNative(wish, -fastest), fastest);
            var aim = x[i] + speed;
            x[i] = VectorOperators.Clamp(aim, upper[i]);
            v[i] = Vector512.ConditionalSelect(Vector512.Equals(x[i], aim), speed, speed * -0.5);
        }

        noise.State = generator;
    }

    public void Start()
    {
        for (var i = 0; i < size; i++)
        {
            arena.EvaluateUniform(_particles[i]);
            _ownBests[i].CopyFrom(_particles[i]);
        }
    }

    public void Advance()
    {
        for (var i = 0; i < size && !arena.HasStopped; i++)
        {
            Fly(_particles[i].Point, _velocities[i], _ownBests[i].Point, arena.BestPoint, arena.Limits, parameters, arena.Noise);
            arena.Evaluate(_particles[i]);
            if (_particles[i].Beats(_ownBests[i]))
            {
                _ownBests[i].CopyFrom(_particles[i]);
            }
        }
    }

    public void Transfer(StateArchive archive)
    {
        Candidate.Transfer(archive, _particles);
        Candidate.Transfer(archive, _ownBests);
        foreach (var velocity in _velocities)
        {
            archive.Transfer(velocity.Values);
        }
    }

    /// <param name="TopSpeed">The longest move in one generation, as a share of a coordinate's range.</param>
    public sealed record Parameters(double Inertia, double OwnPull, double SwarmPull, double TopSpeed);
}
