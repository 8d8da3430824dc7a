namespace Lotwise.Benchmarks.Schedules;

/// <summary>An item with one buyer and steady demand, in the peer's units: packs of product, and minutes.</summary>
internal sealed class PeerItem(Scenario scenario, PeerCalendar calendar)
{
    /// <summary>Less than this part of a pack or a minute is a rounding error.</summary>
    private const double Tiny = 1e-7;

    public Scenario Scenario => scenario;

    /// <summary>The units in a pack.</summary>
    public double Pack => scenario.PackSize ?? 1;

    /// <summary>The units of material that one pack is made from.</summary>
    public double MaterialPerPack => Pack * (scenario.MaterialPerUnit ?? 1);

    public int Transit => Up(Minutes(scenario.TransitTime ?? 0));

    public int LeadTime => Up(Minutes(scenario.MaterialLeadTime ?? 0));

    public bool HasReturns => scenario.Returns > 0;

    /// <summary>The packs that the whole horizon needs.</summary>
    public int TotalPacks => PacksDueBy(calendar.Horizon);

    /// <summary>The most packs in a shipment.</summary>
    public int LargestBatch => scenario.MaxShipment is { } most ? Math.Min(TotalPacks, Down(most / Pack)) : TotalPacks;

    private double DemandPerMinute => scenario.Demand / Minutes(1);

    private double OpeningStock => scenario.BuyerStockOnHand ?? 0;

    /// <summary>The packs that must have arrived for the buyer's stock to last until some time.</summary>
    public int PacksDueBy(int minute)
    {
        double lacking = (DemandPerMinute * Math.Min(minute, calendar.Horizon)) - OpeningStock;
        return Math.Max(0, Up(lacking / Pack));
    }

    /// <summary>The most packs that may have arrived by some time, for the buyer's store not to overflow.</summary>
    public int RoomBy(int minute)
    {
        double room = (scenario.MaxBuyerStock ?? double.PositiveInfinity) - OpeningStock + (DemandPerMinute * minute);
        return Down(Math.Min(TotalPacks, room / Pack));
    }

    /// <summary>When the buyer's stock runs out if it gets only some packs.</summary>
    public int RunsOutAt(int packs) => Down((OpeningStock + (packs * Pack)) / DemandPerMinute);

    /// <summary>When the buyer has had room for some packs in all.</summary>
    public int HasRoomAt(int packs) =>
        scenario.MaxBuyerStock is { } most ? Up((OpeningStock + (packs * Pack) - most) / DemandPerMinute) : 0;

    /// <summary>The packs' worth of returns that there have been by some time.</summary>
    public double ReturnsBy(int minute) =>
        ((scenario.ReturnsOnHand ?? 0) + ((scenario.Returns ?? 0) * minute / Minutes(1))) / Pack;

    /// <summary>The working minutes that one pack takes.</summary>
    public double MinutesPerPack(BatchKind kind)
    {
        double? rate = kind == BatchKind.New ? scenario.ProductionRate : scenario.RemanufacturingRate;
        return Minutes(Pack / rate.GetValueOrDefault()) * calendar.WorkingShare;
    }

    /// <summary>The whole working minutes that some packs take.</summary>
    public int Duration(BatchKind kind, int packs) => Up(packs * MinutesPerPack(kind));

    /// <summary>The whole working minutes of a setup.</summary>
    public int SetupMinutes(BatchKind kind) => Up(Minutes(scenario.SetupTimeOf(kind)) * calendar.WorkingShare);

    /// <summary>What it costs to hold some units from one time to the end of the horizon.</summary>
    public double HoldingFrom(double minute, double units, double? holdingCost) =>
        units * (holdingCost ?? 0) * (calendar.Horizon - minute) / Minutes(1);

    private static int Up(double amount) => (int)Math.Ceiling(amount - Tiny);

    private static int Down(double amount) => (int)Math.Floor(amount + Tiny);

    private double Minutes(double time) => time * scenario.TimeUnit.Days() * PeerCalendar.MinutesPerDay;
}
