namespace Lotwise;

/// <summary>A limit that shapes a plan.</summary>
public sealed record BindingLimit
{
    internal BindingLimit() { }

    /// <summary>Its field, such as <c>max_buyer_stock</c>.</summary>
    public string Field { get; internal init; } = "";

    /// <summary>Of several buyers, the one that comes closest to its limit; otherwise null.</summary>
    public string? Buyer { get; internal init; }

    /// <summary>The limit.</summary>
    public double Value { get; internal init; }

    /// <summary>
    /// The plan's own figure. It may stop short of the limit, where the limit rules out better batch counts.
    /// </summary>
    public double Reached { get; internal init; }

    /// <summary>
    /// What the best plan found without this one limit saves, per time. Null if no plan would then be the cheapest.
    /// </summary>
    public double? Cost { get; internal init; }
}
