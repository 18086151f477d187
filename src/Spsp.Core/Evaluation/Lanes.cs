using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Spsp.Core.Evaluation;

/// <summary>
/// Numbers in vectors of eight, aligned to cache lines. The runtime splits a 512-bit vector where the processor has
/// narrower ones, and sums are taken in a fixed order, so no result depends on the hardware's width.
/// </summary>
internal sealed class Lanes
{
    public const int Width = 8;

    private readonly double[] _storage;
    private readonly int _offset;

    public Lanes(int vectorCount)
    {
        VectorCount = vectorCount;
        _storage = GC.AllocateArray<double>((vectorCount + 1) * Width, pinned: true);
        _offset = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_storage, 0) & 63) / sizeof(double);
    }

    public int VectorCount { get; }

    public Span<double> Values => _storage.AsSpan(_offset, VectorCount * Width);

    public Span<Vector512<double>> Vectors => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Vector512<double>>(ref _storage[_offset]), VectorCount);

    public static int VectorsFor(int values) => (values + Width - 1) / Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Vector512<double> vector)
    {
        var half = vector.GetLower() + vector.GetUpper();
        var quarter = half.GetLower() + half.GetUpper();
        return quarter[0] + quarter[1];
    }

    public void CopyFrom(Lanes source) => source.Values.CopyTo(Values);
}
