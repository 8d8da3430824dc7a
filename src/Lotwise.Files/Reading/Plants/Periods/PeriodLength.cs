namespace Lotwise.Files.Reading.Plants;

/// <summary>How long a period of a forecast is.</summary>
internal enum PeriodLength
{
    Day,
    Week,
    Month,
    Quarter,
}
