using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Spsp.Core.Evaluation;

/// <summary>Sorts a fixed number of times. A comparison sort mispredicts most of its branches, so short lists are ranked by counting instead.</summary>
internal sealed class EventOrder(int count)
{
    private const int MostCounted = 1024;
    private const int KeysPerBlock = 32;

    private readonly int[] _keys = new int[(count + KeysPerBlock - 1) / KeysPerBlock * KeysPerBlock];
    private readonly int[] _ranks = new int[(count + KeysPerBlock - 1) / KeysPerBlock * KeysPerBlock];
    private readonly int _indexMask = (int)BitOperations.RoundUpToPowerOf2((uint)count) - 1;

    /// <summary>The events from first to last; those at one time in the order of their numbers.</summary>
    public int[] Events { get; } = new int[count];

    public double[] Times { get; } = new double[count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(ReadOnlySpan<double> times)
    {
        // A key is the leading bits of the time, then the event's number: all distinct, and in nearly the right order.
        var (keys, events, sorted, indexMask) = (_keys, Events, Times, _indexMask);
        for (var i = 0; i < times.Length; i++)
        {
            keys[i] = (BitConverter.SingleToInt32Bits((float)times[i]) & ~indexMask) | i;
        }

        if (times.Length <= MostCounted)
        {
            RankByCounting();
        }
        else
        {
            Array.Sort(keys, 0, times.Length);
            for (var i = 0; i < times.Length; i++)
            {
                events[i] = keys[i] & indexMask;
            }
        }

        for (var i = 0; i < events.Length; i++)
        {
            var (item, slot) = (events[i], i);
            var time = times[item];
            for (; slot > 0 && sorted[slot - 1] > time; slot--)
            {
                (sorted[slot], events[slot]) = (sorted[slot - 1], events[slot - 1]);
            }

            sorted[slot] = time;
            events[slot] = item;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankByCounting()
    {
        var (events, ranks) = (Events, _ranks);
        var keys = _keys.AsSpan(0, events.Length);
        var keyVectors = MemoryMarshal.Cast<int, Vector512<int>>(_keys.AsSpan());
        var rankVectors = MemoryMarshal.Cast<int, Vector512<int>>(ranks.AsSpan());
        for (var block = 0; block < keyVectors.Length; block += 2)
        {
            var first = keyVectors[block];
            var second = keyVectors[block + 1];
            var firstRanks = Vector512<int>.Zero;
            var secondRanks = Vector512<int>.Zero;
            foreach (var key in keys)
            {
                // Keys are positive, so the sign bit of a difference is 1 just where this key is the smaller.
                var other = Vector512.Create(key);
                firstRanks += (other - first) >>> 31;
                secondRanks += (other - second) >>> 31;
            }

            rankVectors[block] = firstRanks;
            rankVectors[block + 1] = secondRanks;
        }

        for (var i = 0; i < events.Length; i++)
        {
            events[ranks[i]] = i;
        }
    }
}
