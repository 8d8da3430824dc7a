namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A text in a column of a <see cref="CleanTable"/>.</summary>
public sealed record CleanCell(string Column, string Text);
