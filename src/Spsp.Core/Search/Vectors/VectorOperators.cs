using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>The operators of differential evolution, eight coordinates at a time. A value that leaves the box is put on its edge.</summary>
internal static class VectorOperators
{
    public static void Uniform(Lanes point, Lanes limits, LaneNoise noise)
    {
        var result = point.Vectors;
        var upper = limits.Vectors;
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = noise.State.Next() * upper[i];
        }
    }

    /// <summary>mutant = origin + scale (plus - minus).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mutate(Lanes mutant, Lanes origin, Lanes plus, Lanes minus, double scale, Lanes limits)
    {
        var result = mutant.Vectors;
        var from = origin.Vectors[..result.Length];
        var added = plus.Vectors[..result.Length];
        var taken = minus.Vectors[..result.Length];
        var upper = limits.Vectors[..result.Length];
        var factor = Vector512.Create(scale);
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = Clamp(from[i] + (factor * (added[i] - taken[i])), upper[i]);
        }
    }

    /// <summary>Binomial crossover, in place: the mutant keeps each coordinate with this probability, and one for certain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Cross(Lanes mutant, Lanes target, double rate, int certain, LaneNoise noise)
    {
        var kept = mutant.Values[certain];
        var result = mutant.Vectors;
        var parent = target.Vectors[..result.Length];
        var threshold = Vector512.Create(rate);
        var generator = noise.State;
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = Vector512.ConditionalSelect(Vector512.LessThan(generator.Next(), threshold), result[i], parent[i]);
        }

        noise.State = generator;
        mutant.Values[certain] = kept;
    }

    /// <summary>Values next to 0 become 0: a team of such crumbs would take a time that overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Clamp(Vector512<double> value, Vector512<double> upper) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(value, Vector512.Create(1e-30)), Vector512.MinNative(value, upper), Vector512<double>.Zero);
}
