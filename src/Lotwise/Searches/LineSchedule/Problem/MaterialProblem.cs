namespace Lotwise.Searches.LineSchedule;

/// <summary>How an item's material is bought. Quantities are in units of material.</summary>
internal sealed record MaterialProblem
{
    /// <summary>The material in one new unit.</summary>
    public required double PerUnit { get; init; }

    public required double OnHand { get; init; }

    /// <summary>The orders that are already placed, in the order of their arrival.</summary>
    public required OpenOrder[] OpenOrders { get; init; }

    /// <summary>The worked time from which material can be there that is not ordered yet.</summary>
    public required long FirstArrival { get; init; }

    /// <summary>When the supplier delivers, or null for always.</summary>
    public required WorkClock? SupplierDays { get; init; }

    public required double SmallestOrder { get; init; }

    /// <summary>Orders are multiples of this.</summary>
    public required double Pack { get; init; }

    public required double OrderCost { get; init; }

    /// <summary>The cost per unit and calendar minute.</summary>
    public required double HoldingCost { get; init; }

    /// <summary>The units of product that can be made from the stock and the open orders.</summary>
    public double UnitsWithoutOrdering => (OnHand + OpenOrders.Sum(order => order.Quantity)) / PerUnit;

    /// <summary>The smallest allowed order that holds a quantity.</summary>
    public double OrderFor(double quantity) => Math.Max(1, Minutes.Up(Math.Max(quantity, SmallestOrder) / Pack)) * Pack;

    /// <summary>When an order is due whose material is needed from some calendar time.</summary>
    public long DueFor(long needed) => SupplierDays is null ? needed : Math.Max(0, SupplierDays.LastOpen(needed));
}
