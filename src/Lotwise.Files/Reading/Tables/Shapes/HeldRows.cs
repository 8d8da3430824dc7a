namespace Lotwise.Files.Reading;

/// <summary>Reads rows into memory, up to a limit.</summary>
internal static class HeldRows
{
    /// <summary>The most characters of a table that must be seen whole, such as one that is turned around.</summary>
    public const int MostCharacters = 50_000_000;

    /// <summary>Even a blank cell takes memory, so each counts as this many characters more than it has.</summary>
    private const int CellOverhead = 8;

    /// <summary>The characters that a row counts for.</summary>
    public static long SizeOf(Row row) => row.Cells.Sum(cell => (long)cell.Length + CellOverhead);

    /// <summary>Adds rows to a list. Returns false if it stops at a limit, and not at the end of the rows.</summary>
    public static bool TryAddAll(List<Row> held, IEnumerator<Row> rest, int mostRows)
    {
        long characters = held.Sum(SizeOf);
        while (rest.MoveNext())
        {
            held.Add(rest.Current);
            characters += SizeOf(rest.Current);
            if (held.Count > mostRows || characters > MostCharacters)
            {
                return false;
            }
        }

        return true;
    }
}
