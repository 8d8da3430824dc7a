namespace Lotwise.Files.Reading;

/// <summary>A number, date or truth value as a workbook holds it.</summary>
/// <param name="Value">The value.</param>
/// <param name="Format">Its number format, or null for the general one.</param>
/// <param name="Exact">A number with all its digits and a decimal point, and the unit that its format shows.</param>
public sealed record StoredValue(object Value, string? Format = null, string? Exact = null)
{
    /// <summary>A workbook holds midnight as it holds a date alone. Only the format tells them apart.</summary>
    internal bool ShowsHours => Format?.Contains("h:", StringComparison.OrdinalIgnoreCase) ?? false;
}
