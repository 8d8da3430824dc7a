namespace Lotwise.Files.Reading.Cleaning;

/// <summary>The tables of a plant that a file may hold alone. Each has the name of its sheet.</summary>
public enum PlantPart
{
    Items,
    Forecast,
    Firm,
    Lines,
    Holidays,
}
