namespace Lotwise.Numerics;

/// <summary>A list of structs that is filled again and again, and keeps its memory.</summary>
/// <remarks>
/// A precompiled program holds no code for the framework's own collections of its structs, so the runtime would compile
/// a <see cref="List{T}"/> of each at every start. This type is precompiled with the library.
/// </remarks>
internal sealed class StructList<T>
    where T : struct
{
    private const int FirstCapacity = 4;

    private T[] items = new T[FirstCapacity];

    public int Count { get; private set; }

    /// <summary>The item at an index, which must be below <see cref="Count"/>.</summary>
    public ref T this[int index] => ref items[index];

    public void Add(in T item)
    {
        if (Count == items.Length)
        {
            Grow();
        }

        items[Count] = item;
        Count++;
    }

    public void Clear() => Count = 0;

    /// <summary>The items, until the next one is added.</summary>
    public Span<T> AsSpan() => new(items, 0, Count);

    private void Grow()
    {
        var larger = new T[2 * items.Length];
        Array.Copy(items, larger, Count);
        items = larger;
    }
}
