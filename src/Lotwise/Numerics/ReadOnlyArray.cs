using System.Collections;

namespace Lotwise.Numerics;

/// <summary>A view of an array of structs, through which it cannot be changed.</summary>
/// <remarks>Unlike the framework's own, it is precompiled with the library. See <see cref="StructList{T}"/>.</remarks>
internal sealed class ReadOnlyArray<T>(T[] items) : IReadOnlyList<T>
    where T : struct
{
    public int Count => items.Length;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator()
    {
        foreach (var item in items)
        {
            yield return item;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
