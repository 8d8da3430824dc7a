namespace Lotwise;

/// <summary>What is expected over some days. It flows evenly through them, day and night.</summary>
/// <param name="From">The first day.</param>
/// <param name="To">The last day, which counts too.</param>
/// <param name="Demand">The units that the buyer uses in the whole period. With null, the steady rate holds.</param>
/// <param name="Returns">The units that come back in the whole period. With null, the steady rate holds.</param>
public readonly record struct ForecastPeriod(DateOnly From, DateOnly To, double? Demand = null, double? Returns = null);
