namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A sheet as its workbook lists it.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Part">The part of the archive that holds its cells, or empty if it has none of its own.</param>
/// <param name="IsVisible">Whether a spreadsheet shows it.</param>
public sealed record SheetEntry(string Name, string Part, bool IsVisible)
{
    /// <summary>Where it is within a file or a part that holds all sheets.</summary>
    internal int Position { get; init; }
}
