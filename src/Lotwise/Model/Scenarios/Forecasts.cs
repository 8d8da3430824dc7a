namespace Lotwise.Model;

/// <summary>What follows from the periods of a forecast.</summary>
public static class Forecasts
{
    private const int FirstYear = 1900;
    private const int LastYear = 9000;

    /// <summary>What is wrong with the periods of one item or buyer, or null. They may come in any order.</summary>
    public static Diagnostic? Check(IReadOnlyList<ForecastPeriod>? periods)
    {
        if (periods is null)
        {
            return null;
        }

        if (periods.Count > SizeLimits.ForecastPeriods)
        {
            return ForecastDiagnostics.TooManyPeriods(periods.Count);
        }

        return periods.Select(ProblemOf).FirstOrDefault(problem => problem is not null)
            ?? Overlap(periods, Fields.Demand)
            ?? Overlap(periods, Fields.Returns);
    }

    /// <summary>Why some periods cannot be the forecast of a whole item with some buyers, or null.</summary>
    public static Diagnostic? CheckOfItem(IReadOnlyList<ForecastPeriod>? periods, int buyers) =>
        buyers > 1 && DemandOnly(periods) is not null ? ForecastDiagnostics.DemandOfNoBuyer(buyers) : Check(periods);

    /// <summary>The mean demand per time, over the days for which it is forecast. Null if there are none.</summary>
    public static double? MeanDemand(IReadOnlyList<ForecastPeriod>? periods, TimeUnit unit) =>
        Mean(periods, Fields.Demand, unit);

    /// <summary>The mean returns per time, over the days for which they are forecast. Null if there are none.</summary>
    public static double? MeanReturns(IReadOnlyList<ForecastPeriod>? periods, TimeUnit unit) =>
        Mean(periods, Fields.Returns, unit);

    /// <summary>Why a forecast cannot stand in for a demand that is not given, or null if it can.</summary>
    public static Diagnostic? CheckAsDemand(IReadOnlyList<ForecastPeriod>? periods, TimeUnit unit) =>
        MeanDemand(periods, unit) switch
        {
            null => Fields.Demand.Missing(),
            0 => ForecastDiagnostics.NoDemand(),
            _ => null,
        };

    /// <summary>An item's returns: those of its own periods, and the sum of what its buyers send back.</summary>
    /// <param name="ofItem">The periods of the item as a whole.</param>
    /// <param name="ofBuyers">The periods of each buyer, which pass <see cref="Check"/>.</param>
    /// <returns>Null if no period has returns.</returns>
    public static IReadOnlyList<ForecastPeriod>? TotalReturns(
        IReadOnlyList<ForecastPeriod>? ofItem,
        IEnumerable<IReadOnlyList<ForecastPeriod>?> ofBuyers
    )
    {
        ForecastPeriod[] sentBack = [.. ofBuyers.SelectMany(ReturnsOnly)];
        List<ForecastPeriod> periods = [.. ReturnsOnly(ofItem), .. AddUpReturns(sentBack)];
        return periods.Count == 0 ? null : periods;
    }

    /// <summary>The periods that have a demand, without their returns. Null if there are none.</summary>
    internal static IReadOnlyList<ForecastPeriod>? DemandOnly(IReadOnlyList<ForecastPeriod>? periods)
    {
        var withDemand = Giving(periods, Fields.Demand).Select(period => period with { Returns = null }).ToList();
        return withDemand.Count == 0 ? null : withDemand;
    }

    /// <summary>The periods of two forecasts, either of which may be missing.</summary>
    internal static IReadOnlyList<ForecastPeriod>? Join(
        IReadOnlyList<ForecastPeriod>? one,
        IReadOnlyList<ForecastPeriod>? other
    ) => one is null || other is null ? one ?? other : [.. one, .. other];

    private static IEnumerable<ForecastPeriod> ReturnsOnly(IReadOnlyList<ForecastPeriod>? periods) =>
        Giving(periods, Fields.Returns).Select(period => period with { Demand = null });

    private static IEnumerable<ForecastPeriod> Giving(IReadOnlyList<ForecastPeriod>? periods, NumberField quantity) =>
        periods?.Where(period => UnitsOf(period, quantity) is not null) ?? [];

    private static double? UnitsOf(ForecastPeriod period, NumberField quantity) =>
        quantity == Fields.Demand ? period.Demand : period.Returns;

    private static int DaysOf(ForecastPeriod period) => period.To.DayNumber - period.From.DayNumber + 1;

    private static double? Mean(IReadOnlyList<ForecastPeriod>? periods, NumberField quantity, TimeUnit unit)
    {
        double units = 0;
        long days = 0;
        foreach (var period in Giving(periods, quantity))
        {
            units += UnitsOf(period, quantity) ?? 0;
            days += DaysOf(period);
        }

        if (days <= 0)
        {
            return null;
        }

        double mean = units * unit.Days() / days;
        return mean > 0 ? Math.Clamp(mean, SizeLimits.SmallestAmount, SizeLimits.LargestAmount) : 0;
    }

    private static Diagnostic? ProblemOf(ForecastPeriod period)
    {
        if (period.To < period.From)
        {
            return ForecastDiagnostics.Reversed(period);
        }

        if (period.From.Year < FirstYear || period.To.Year > LastYear)
        {
            return ForecastDiagnostics.OutsideYears(period, FirstYear, LastYear);
        }

        return ProblemOf(period, Fields.Demand) ?? ProblemOf(period, Fields.Returns);
    }

    private static Diagnostic? ProblemOf(ForecastPeriod period, NumberField quantity)
    {
        // A period may have no demand, so both quantities take the range of returns.
        if (UnitsOf(period, quantity) is { } units && Fields.Returns.Objection(units) is { } why)
        {
            return ForecastDiagnostics.InvalidQuantity(period, quantity, units, why);
        }

        return null;
    }

    private static Diagnostic? Overlap(IReadOnlyList<ForecastPeriod> periods, NumberField quantity)
    {
        ForecastPeriod[] sorted = [.. Giving(periods, quantity).OrderBy(period => period.From)];
        for (int index = 1; index < sorted.Length; index++)
        {
            if (sorted[index].From <= sorted[index - 1].To)
            {
                return ForecastDiagnostics.Overlap(sorted[index - 1], sorted[index], quantity);
            }
        }

        return null;
    }

    /// <summary>Cuts periods wherever one of them starts or ends, and adds up the returns of each piece.</summary>
    private static IEnumerable<ForecastPeriod> AddUpReturns(ForecastPeriod[] periods)
    {
        var starts = periods.Select(period => period.From);
        DateOnly[] cuts = [.. starts.Union(periods.Select(period => period.To.AddDays(1))).Order()];
        var sums = new double?[cuts.Length];
        foreach (var period in periods)
        {
            for (int piece = Array.BinarySearch(cuts, period.From); cuts[piece] <= period.To; piece++)
            {
                double share = (cuts[piece + 1].DayNumber - cuts[piece].DayNumber) / (double)DaysOf(period);
                sums[piece] = (sums[piece] ?? 0) + (share * period.Returns);
            }
        }

        for (int piece = 0; piece < cuts.Length; piece++)
        {
            if (sums[piece] is { } returns)
            {
                yield return new(cuts[piece], cuts[piece + 1].AddDays(-1), Returns: returns);
            }
        }
    }
}
