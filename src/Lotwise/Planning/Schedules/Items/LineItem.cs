using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>An item on its way to a schedule. Each step of <see cref="LineScheduler"/> fills in more of it.</summary>
/// <param name="Place">Its place in the plant's list.</param>
/// <param name="Given">The item as it was given.</param>
/// <param name="Scenario">Its chain, in which each buyer has all its values.</param>
/// <param name="Cycle">Its ideal cycle.</param>
internal sealed record LineItem(int Place, PlantItem Given, Scenario Scenario, IdealCycle Cycle)
{
    public IReadOnlyList<Buyer> Buyers => Scenario.AllBuyers;

    /// <summary>Its firm runs, shipments and orders that are not over yet, with both their times.</summary>
    public IReadOnlyList<ScheduledEvent> FirmEvents { get; init; } = [];

    /// <summary>Its stock at the vendor, and then its runs whose times are fixed.</summary>
    public IReadOnlyList<FixedSource> Sources { get; init; } = [];

    public StartingStocks Stocks { get; init; } = new([], 0, 0, null);

    /// <summary>What a reader should know of how its facts were taken.</summary>
    public IReadOnlyList<Diagnostic> Notes { get; init; } = [];

    /// <summary>The kinds that the line can make of it.</summary>
    public IEnumerable<BatchKind> Kinds => Enum.GetValues<BatchKind>().Where(CanMake);

    /// <summary>Whether its runs are to follow a cycle that was given, wholly or in part.</summary>
    public bool KeepsCycle =>
        Given.Plan is not null || Scenario.FixedFields.Any(decision => decision != Fields.FixRemanufacturedRate);

    /// <summary>Whether material is ordered: it has costs, or the facts say something else about it.</summary>
    public bool UsesMaterial
    {
        get
        {
            double? anyFigure = Scenario.MaterialOrderCost
                ?? Scenario.MaterialLeadTime
                ?? Scenario.MaterialOnHand
                ?? Scenario.MaterialPackSize;
            bool hasOrders = FirmEventsOf(EventKind.MaterialOrder).Any();
            bool isMentioned = anyFigure is not null || Scenario.SupplierHolidays is not null || hasOrders;
            return isMentioned && CanMake(BatchKind.New);
        }
    }

    /// <summary>A limit on runs of this many units still lets a run serve all buyers, with room to round.</summary>
    public double SmallestSafeLimit
    {
        get
        {
            var limits = Buyers.Select(buyer => PackLimits.Of(buyer, requiredStock: 0));
            double rounding = limits.Sum(each => (each.Fewest + 1) * each.Pack);
            return rounding + Math.Max(rounding, Scenario.MinRun ?? 0);
        }
    }

    /// <summary>The most units in a run: the demand of the longest cycle, rounded up to packs. Or infinity.</summary>
    public double LargestRun
    {
        get
        {
            double demand = Scenario.Demand * Scenario.MaxCycleTime ?? double.PositiveInfinity;
            return Math.Max(SmallestSafeLimit, demand + Buyers.Sum(buyer => buyer.PackSize ?? 1));
        }
    }

    /// <summary>Whether the scenario gives the rate and the setup cost of a kind.</summary>
    public bool CanMake(BatchKind kind)
    {
        double? setupCost = kind == BatchKind.New ? Scenario.SetupCost : Scenario.RemanufacturingSetupCost;
        return setupCost is not null && Scenario.SpeedOf(kind) > 0;
    }

    /// <summary>What events call a buyer. The only buyer goes unnamed.</summary>
    public string? NameOfBuyer(int index) => Scenario.Buyers?[index].Name;

    /// <summary>What a sentence calls a buyer: its name in quotes, or else "the buyer".</summary>
    public string BuyerInWords(int index) => NameOfBuyer(index) is { } name ? Words.Quote(name) : "the buyer";

    /// <summary>The place of the buyer that an event names, or null if there is no such buyer.</summary>
    public int? IndexOfBuyer(string? name)
    {
        if (Scenario.Buyers is not { } buyers)
        {
            bool namesOther = name is not null && Scenario.Buyer is not null && !IsSameName(name, Scenario.Buyer);
            return namesOther ? null : 0;
        }

        // Two buyers' names may differ only in case, so the exact spelling comes first.
        var names = buyers.Select(buyer => buyer.Name).ToList();
        int index = names.FindIndex(other => other == name);
        if (index < 0)
        {
            index = names.FindIndex(other => IsSameName(name, other));
        }

        return index < 0 ? null : index;
    }

    public IEnumerable<ScheduledEvent> FirmEventsOf(EventKind kind) => FirmEvents.Where(entry => entry.Kind == kind);

    public IEnumerable<ScheduledEvent> FirmShipmentsTo(int buyer) =>
        FirmEventsOf(EventKind.Shipment).Where(shipment => shipment.Buyer == NameOfBuyer(buyer));

    public LineItem WithNote(Diagnostic note) => this with { Notes = [.. Notes, note] };

    private static bool IsSameName(string? one, string other) => SameName.IgnoringCase.Equals(one, other);
}
