namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The content of one cell of a sheet.</summary>
/// <param name="Text">What a reader sees in it.</param>
/// <param name="Stored">The value behind that, unless it is text.</param>
internal readonly record struct SheetCell(string Text, StoredValue? Stored = null);
