using Lotwise.Searches.Counts;

namespace Lotwise.Searches.Layouts;

/// <summary>A layout's price, and the number of material orders per cycle that it has at that price.</summary>
internal readonly record struct PricedOrders(PricedCycle Priced, int Orders);
