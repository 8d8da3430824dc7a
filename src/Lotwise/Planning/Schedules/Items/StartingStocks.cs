namespace Lotwise.Planning.Schedules;

/// <summary>The stocks that an item's schedule starts from, whether they were given or assumed.</summary>
/// <param name="Buyers">The units at each buyer. A negative number is demand that waits.</param>
/// <param name="Vendor">The finished units that have not left yet.</param>
/// <param name="Returns">The returns that wait to be remanufactured.</param>
/// <param name="Material">The material, or null if whatever cannot be ordered in time is taken to be there.</param>
internal sealed record StartingStocks(IReadOnlyList<double> Buyers, double Vendor, double Returns, double? Material);
