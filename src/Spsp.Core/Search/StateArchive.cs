using System.Runtime.InteropServices;

namespace Spsp.Core.Search;

/// <summary>Saves or restores a search. One list of calls does both, so the two cannot drift apart.</summary>
internal sealed class StateArchive
{
    private readonly Stream _stream;

    private StateArchive(Stream stream, bool isRestoring) => (_stream, IsRestoring) = (stream, isRestoring);

    public bool IsRestoring { get; }

    public static byte[] Save(Action<StateArchive> transfer)
    {
        using var stream = new MemoryStream();
        transfer(new StateArchive(stream, isRestoring: false));
        return stream.ToArray();
    }

    public static void Restore(byte[] state, Action<StateArchive> transfer)
    {
        using var stream = new MemoryStream(state, writable: false);
        transfer(new StateArchive(stream, isRestoring: true));
    }

    public void Transfer<T>(ref T value)
        where T : unmanaged => Transfer(new Span<T>(ref value));

    public void Transfer<T>(Span<T> values)
        where T : unmanaged
    {
        if (IsRestoring)
        {
            _stream.ReadExactly(MemoryMarshal.AsBytes(values));
        }
        else
        {
            _stream.Write(MemoryMarshal.AsBytes(values));
        }
    }

    public void Transfer<T>(List<T> values)
        where T : unmanaged
    {
        var count = values.Count;
        Transfer(ref count);
        CollectionsMarshal.SetCount(values, count);
        Transfer(CollectionsMarshal.AsSpan(values));
    }
}
