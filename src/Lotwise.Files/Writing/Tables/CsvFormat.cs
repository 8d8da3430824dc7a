namespace Lotwise.Files.Writing.Tables;

/// <summary>Writes a table as text, with commas or tabs between its cells.</summary>
public sealed class CsvFormat(IOutcomeTable table, char delimiter) : IResultFormat
{
    public void Begin(TextBuffer output) => new CsvCells(output, delimiter).Header(table.Columns);

    public void Write(TextBuffer output, in Outcome outcome) => table.Write(new CsvCells(output, delimiter), outcome);

    /// <summary>A table has no totals, since a program would take them for an item.</summary>
    public void Finish(TextBuffer output, Tally tally) { }
}
