namespace Lotwise.Files.Reading.Plants;

/// <summary>A file about a plant. Its content decides its format, not its name.</summary>
/// <param name="Name">What to call it in messages.</param>
/// <param name="Stream">Its bytes. The caller closes the stream, once the rows of the items have been read.</param>
public sealed record PlantSource(string Name, Stream Stream);
