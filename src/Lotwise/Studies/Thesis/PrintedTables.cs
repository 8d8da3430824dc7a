namespace Lotwise.Studies;

/// <summary>Reads the tables of the thesis, which ship inside the library as CSV files.</summary>
/// <remarks>Those files are plain: they have a header, and no cell holds a comma or a quote.</remarks>
internal static class PrintedTables
{
    /// <summary>All rows, in the order of their tables.</summary>
    public static PrintedRow[] Read()
    {
        string[] resources = typeof(PrintedTables).Assembly.GetManifestResourceNames();
        var files = resources.Where(name => name.EndsWith(".csv", StringComparison.Ordinal));
        return [.. files.SelectMany(ReadFile).OrderBy(row => row.Table)];
    }

    private static IEnumerable<PrintedRow> ReadFile(string name)
    {
        using var reader = new StreamReader(typeof(PrintedTables).Assembly.GetManifestResourceStream(name)!);
        string[] lines = reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string[] header = lines[0].Split(',');
        foreach (string line in lines.Skip(1))
        {
            yield return new(header.Zip(line.Split(',')).ToDictionary());
        }
    }
}
