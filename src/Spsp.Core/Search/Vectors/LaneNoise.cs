using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Spsp.Core.Search.Vectors;

/// <summary>Eight xorshift128+ generators side by side. A loop copies <see cref="State"/> out and back, to keep it in registers.</summary>
internal sealed class LaneNoise
{
    private Generator _state;

    public LaneNoise(RandomSource random)
    {
        foreach (ref var word in MemoryMarshal.Cast<Generator, ulong>(new Span<Generator>(ref _state)))
        {
            word = random.NextUInt64();
        }
    }

    public ref Generator State => ref _state;

    public void Transfer(StateArchive archive) => archive.Transfer(ref _state);

    public struct Generator
    {
        private Vector512<ulong> _older;
        private Vector512<ulong> _newer;

        /// <summary>Eight numbers from 0 up to, but not including, 1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<double> Next()
        {
            var mixed = _older ^ (_older << 23);
            var bits = _older + _newer;
            _older = _newer;
            _newer = mixed ^ _newer ^ (mixed >>> 18) ^ (_newer >>> 5);
            return ((bits >>> 12) | Vector512<double>.One.AsUInt64()).AsDouble() - Vector512<double>.One;
        }
    }
}
