namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A sheet as its workbook lists it.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Part">The part of the archive that holds its cells.</param>
/// <param name="IsVisible">Whether a spreadsheet shows it.</param>
public sealed record SheetEntry(string Name, string Part, bool IsVisible);
