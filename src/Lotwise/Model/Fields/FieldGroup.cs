namespace Lotwise.Model;

/// <summary>What a field is about. A form shows its fields in this order.</summary>
public enum FieldGroup
{
    /// <summary>Names, and the units of time and money.</summary>
    Item,

    /// <summary>The buyer's demand and costs.</summary>
    Buyer,

    /// <summary>The vendor's production and costs.</summary>
    Vendor,

    /// <summary>The purchase of material.</summary>
    Supplier,

    /// <summary>What comes back, and its remanufacturing.</summary>
    Returns,

    /// <summary>What units cost and are worth.</summary>
    Values,

    /// <summary>Limits on stocks, deliveries, orders and the cycle.</summary>
    Limits,

    /// <summary>Setup times, pauses and the order of deliveries.</summary>
    Line,

    /// <summary>Emissions, with their price and cap.</summary>
    Carbon,

    /// <summary>Random demand and returns, and the service to hold.</summary>
    Uncertainty,

    /// <summary>What only a dated schedule needs.</summary>
    Schedule,

    /// <summary>Parts of the plan that are already decided.</summary>
    Decisions,
}
