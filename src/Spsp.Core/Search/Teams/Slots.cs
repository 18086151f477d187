using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>
/// Cuts each person's time into equal slots, one for each dedication step. A profile holds the time at which each slot
/// becomes free, earliest first within a person. Four slots fit one vector, which is the usual case and the fast one.
/// </summary>
internal sealed class Slots
{
    /// <summary>When a slot that a person does not have becomes free.</summary>
    public const float Never = 1e30f;

    private const int VectorSlots = 4;

    // A finer step is searched in multiples of itself.
    private const int MostSlots = 20;

    private readonly double[] _capacity;

    public Slots(Problem problem)
    {
        _capacity = problem.Capacity;
        Size = [.. _capacity.Select(capacity => problem.Rules.DedicationStep is { } step ? step * Math.Ceiling(Math.Round(capacity / step) / MostSlots) : capacity / VectorSlots)];
        Count = [.. _capacity.Select((capacity, person) => capacity > 0 ? (int)((capacity / Size[person]) + 1e-6) : 0)];
        Stride = Math.Max(VectorSlots, Count.Max());
        Total = Count.Sum();
        Empty = new float[((Stride * Count.Length) + 15) / 16 * 16];
        Array.Fill(Empty, Never);
        for (var person = 0; person < Count.Length; person++)
        {
            Array.Clear(Empty, person * Stride, Count[person]);
        }
    }

    /// <summary>The dedication that one of a person's slots stands for.</summary>
    public double[] Size { get; }

    public int[] Count { get; }

    public int Total { get; }

    public int Stride { get; }

    /// <summary>The profile before any task, padded to whole vectors of sixteen.</summary>
    public float[] Empty { get; }

    /// <summary>Takes the latest of a person's slots that are free at the start, which keeps the earlier ones for other tasks.</summary>
    public static void Occupy<T>(Span<T> slots, int taken, T start, T finish)
        where T : IFloatingPointIeee754<T>
    {
        for (var slot = 0; slot < slots.Length; slot++)
        {
            var kept = slot + taken >= slots.Length ? T.PositiveInfinity : slots[slot + taken] <= start ? slots[slot] : slots[slot + taken];
            slots[slot] = T.MinNative(kept, T.MaxNative(finish, slots[slot]));
        }
    }

    public double Dedication(Seat seat) => Math.Min(_capacity[seat.Person], Math.Round(seat.Slots * Size[seat.Person], 15));

    /// <summary>When a seat's slots are all free.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float FreeFrom(float[] profile, Seat seat) => profile[(seat.Person * Stride) + seat.Slots - 1];

    /// <summary>How many of a person's slots are free at a time.</summary>
    /// <param name="next">Lowered to the time at which one more is, if that is sooner.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FreeAt(float[] profile, int person, float time, ref float next)
    {
        if (Stride == VectorSlots)
        {
            var slots = Unsafe.As<float, Vector128<float>>(ref profile[person * VectorSlots]);
            var isFree = Vector128.LessThanOrEqual(slots, Vector128.Create(time));
            var free = BitOperations.PopCount(isFree.ExtractMostSignificantBits());
            next = float.MinNative(next, Vector128.ShuffleNative(Vector128.ConditionalSelect(isFree, Vector128.Create(Never), slots), Vector128.Create(free & 3))[0]);
            return free;
        }

        var count = 0;
        while (count < Count[person] && profile[(person * Stride) + count] <= time)
        {
            count++;
        }

        next = count < Count[person] ? float.MinNative(next, profile[(person * Stride) + count]) : next;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Occupy(float[] profile, Seat seat, float start, float finish)
    {
        if (Stride != VectorSlots)
        {
            Occupy(profile.AsSpan(seat.Person * Stride, Count[seat.Person]), seat.Slots, start, finish);
            return;
        }

        ref var slots = ref Unsafe.As<float, Vector128<float>>(ref profile[seat.Person * VectorSlots]);
        var sources = Vector128<int>.Indices + Vector128.Create(seat.Slots);
        var isPastEnd = Vector128.GreaterThan(sources, Vector128.Create(VectorSlots - 1)).AsSingle();
        var later = Vector128.ConditionalSelect(isPastEnd, Vector128.Create(Never), Vector128.ShuffleNative(slots, sources & Vector128.Create(VectorSlots - 1)));
        var kept = Vector128.ConditionalSelect(Vector128.LessThanOrEqual(later, Vector128.Create(start)), slots, later);
        slots = Vector128.MinNative(kept, Vector128.MaxNative(Vector128.Create(finish), slots));
    }

    /// <summary>Turns a profile built from the project's end, so that its busiest slots meet the freest of one built from the start.</summary>
    public void Mirror(float[] profile, Span<float> mirrored)
    {
        mirrored.Fill(-2 * Never);
        for (var person = 0; person < Count.Length; person++)
        {
            for (var slot = 0; slot < Count[person]; slot++)
            {
                mirrored[(person * Stride) + slot] = profile[(person * Stride) + Count[person] - 1 - slot];
            }
        }
    }

    /// <summary>Joins a profile to a mirrored one: the longest that any slot is then needed, and the mean over the slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (float Longest, float Mean) Join(float[] profile, ReadOnlySpan<float> mirrored)
    {
        var heads = MemoryMarshal.Cast<float, Vector512<float>>(profile.AsSpan());
        var tails = MemoryMarshal.Cast<float, Vector512<float>>(mirrored)[..heads.Length];
        var longest = Vector512<float>.Zero;
        var sum = Vector512<float>.Zero;
        for (var i = 0; i < heads.Length; i++)
        {
            var length = Vector512.MaxNative(heads[i] + tails[i], Vector512<float>.Zero);
            longest = Vector512.MaxNative(longest, length);
            sum += length;
        }

        var longestOfEight = Vector256.MaxNative(longest.GetLower(), longest.GetUpper());
        var most = Vector128.MaxNative(longestOfEight.GetLower(), longestOfEight.GetUpper());
        var sumOfEight = sum.GetLower() + sum.GetUpper();
        var total = sumOfEight.GetLower() + sumOfEight.GetUpper();
        return (float.MaxNative(float.MaxNative(most[0], most[1]), float.MaxNative(most[2], most[3])), (total[0] + total[1] + (total[2] + total[3])) / Total);
    }
}
