namespace Lotwise.Tests.Searches;

/// <summary>An item that needs a few packs in all, on a line that never stops. All its times are whole hours.</summary>
/// <param name="Scenario">Its chain, per day.</param>
/// <param name="Packs">The packs that it must make, of which the last is used up as the horizon ends.</param>
/// <param name="HoursToUse">The hours for which a pack lasts.</param>
/// <param name="HoursToMake">The hours in which a pack is made.</param>
/// <param name="SetupHours">The hours of a setup.</param>
/// <param name="TransitHours">The hours on the road.</param>
internal sealed record TinyItem(
    Scenario Scenario,
    int Packs,
    int HoursToUse,
    int HoursToMake,
    int SetupHours,
    int TransitHours
)
{
    public const int PackSize = 10;
    public const int Days = 20;

    private const double HoursPerDay = 24;

    public static TinyItem Of(Draw draw, int packs)
    {
        int hoursToUse = draw.Whole(200, 330) / packs;
        int hoursToMake = draw.Whole(2, hoursToUse / 2);
        int setupHours = draw.Whole(0, 8);
        int transitHours = draw.Whole(0, 12);
        double demand = PackSize * HoursPerDay / hoursToUse;
        Scenario scenario = new()
        {
            Line = "A",
            TimeUnit = TimeUnit.Day,
            Demand = demand,
            ProductionRate = PackSize * HoursPerDay / hoursToMake,
            SetupTime = setupHours / HoursPerDay,
            TransitTime = transitHours / HoursPerDay,
            PackSize = PackSize,
            BuyerStockOnHand = (demand * Days) - (packs * PackSize),
            SetupCost = draw.Log(5, 150),
            ShipmentCost = draw.Log(2, 60),
            VendorHoldingCost = draw.Log(0.3, 2),
            BuyerHoldingCost = 1,
        };
        return new(scenario, packs, hoursToUse, hoursToMake, setupHours, transitHours);
    }

    /// <summary>The hour by which a pack must leave the vendor. The first is pack 0.</summary>
    public double LatestDeparture(int pack) => (Days * HoursPerDay) - ((Packs - pack) * HoursToUse) - TransitHours;
}
