namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A row whose cells mean the same without their file.</summary>
/// <param name="Cells">The text of each cell that is not blank, by the name of its column.</param>
public sealed record CleanRow(IReadOnlyDictionary<string, string> Cells)
{
    /// <summary>Its number in the file, or 0 if it has none.</summary>
    public int Number { get; init; }

    /// <summary>The text of a cell, which is empty for a blank.</summary>
    public string this[string column] => Cells.GetValueOrDefault(column, "");

    internal static CleanRow Of(int number, Dictionary<string, string> cells) =>
        new(cells.Where(cell => cell.Value != "").ToDictionary()) { Number = number };
}
