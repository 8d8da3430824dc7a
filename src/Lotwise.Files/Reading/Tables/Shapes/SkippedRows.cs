using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Collects rows of one kind for a single warning, which names the first and counts the rest.</summary>
internal sealed class SkippedRows
{
    private const int MostNamed = 12;

    private readonly List<string> named = [];
    private int firstRow;

    public int Count { get; private set; }

    public void Add(Row row, string label)
    {
        if (Count == 0)
        {
            firstRow = row.Number;
        }

        Count++;
        if (Count <= MostNamed)
        {
            named.Add($"{Words.Quote(label)} in row {row.Number}");
        }
    }

    public Diagnostic Describe(string code, string finding, string file) =>
        new Diagnostic(code, $"{finding}: {ShortList.Of(named, Count)}.")
            .WithValue("row", firstRow)
            .WithValue("rows", Count)
            .PrefixedWithFile(file);
}
