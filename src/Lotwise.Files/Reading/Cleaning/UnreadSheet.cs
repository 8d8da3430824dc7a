namespace Lotwise.Files.Reading.Cleaning;

/// <summary>A visible sheet with rows that has not been read.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="Guess">What it seems to hold, or null.</param>
public sealed record UnreadSheet(string Name, PlantPart? Guess);
