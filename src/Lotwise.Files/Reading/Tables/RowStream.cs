namespace Lotwise.Files.Reading;

/// <summary>Puts a stream of rows together again after its first rows have been read ahead.</summary>
internal static class RowStream
{
    /// <summary>The rows that were read ahead, and then the rest. It can be read once.</summary>
    /// <param name="first">The rows that were read ahead.</param>
    /// <param name="rest">The rows after them. It is disposed of at the end.</param>
    /// <param name="keeps">Tells which of the rest to keep. Without it, all are kept.</param>
    public static IEnumerable<Row> Resume(List<Row> first, IEnumerator<Row> rest, Predicate<Row>? keeps = null)
    {
        using (rest)
        {
            foreach (var row in first)
            {
                yield return row;
            }

            while (rest.MoveNext())
            {
                var row = rest.Current;
                if (keeps is null || keeps(row))
                {
                    yield return row;
                }
            }
        }
    }
}
