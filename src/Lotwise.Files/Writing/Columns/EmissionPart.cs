namespace Lotwise.Files.Writing;

/// <summary>A source of emissions.</summary>
/// <param name="Name">Its name for people.</param>
/// <param name="Key">Its name in files.</param>
/// <param name="Of">Reads its amount.</param>
public sealed record EmissionPart(string Name, string Key, Func<Emissions, double> Of);
