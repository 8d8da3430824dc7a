namespace Lotwise.Model;

/// <summary>What is said about a forecast that cannot be used.</summary>
internal static class ForecastDiagnostics
{
    public static Diagnostic TooManyPeriods(int count) =>
        new Diagnostic(
            "too-many-forecast-periods",
            $"{Fields.Forecast} has {Words.Count(count)} periods, "
                + $"which is past the limit of {Words.Count(SizeLimits.ForecastPeriods)}."
        )
            .About(Fields.Forecast)
            .WithValue("periods", count)
            .WithValue("limit", SizeLimits.ForecastPeriods)
            .WithRemedy($"Join days into weeks or months, or leave out the past.");

    public static Diagnostic Reversed(ForecastPeriod period) =>
        About(period, "forecast-period-reversed", $"has the period {DaysOf(period)}, which ends before it starts")
            .WithRemedy($"Give its first day, then its last.");

    public static Diagnostic OutsideYears(ForecastPeriod period, int firstYear, int lastYear) =>
        About(period, "forecast-period-out-of-range", $"has the period {DaysOf(period)}")
            .WithRemedy($"Enter days in the years {firstYear} to {lastYear}.");

    public static Diagnostic InvalidQuantity(ForecastPeriod period, Field quantity, double units, Phrase why) =>
        About(
                period,
                "invalid-forecast-quantity",
                $"gives {Words.Exact(units)} as the {quantity.Name} of {DaysOf(period)}, {why}"
            )
            .WithValue("value", Words.Exact(units))
            .WithRemedy($"Enter a number, 0 or more.");

    public static Diagnostic Overlap(ForecastPeriod earlier, ForecastPeriod later, Field quantity) =>
        About(
                later,
                "forecast-periods-overlap",
                $"gives the {quantity.Name} of {RangeText.Date(later.From)} twice: "
                    + $"in {DaysOf(earlier)} and in {DaysOf(later)}"
            )
            .WithValue("other_period", DaysOf(earlier))
            .WithRemedy($"A period's last day counts too. Shorten or remove one of them.");

    public static Diagnostic NoDemand() =>
        new Diagnostic(
            "forecast-without-demand",
            $"{Fields.Demand} is missing, and the {Fields.Forecast} is 0 throughout, so there is nothing to plan for."
        )
            .About(Fields.Demand, Fields.Forecast)
            .WithRemedy($"Leave out what is no longer sold, or enter the {Fields.Demand} that follows the forecast.");

    public static Diagnostic DemandOfNoBuyer(int buyers) =>
        new Diagnostic(
            "forecast-without-buyer",
            $"{Fields.Forecast} gives a demand for the item as a whole, but the item has {buyers} buyers."
        )
            .About(Fields.Forecast)
            .WithValue("buyers", buyers)
            .WithRemedy($"Give each buyer a forecast of its own. Only returns may be forecast for the whole item.");

    private static Diagnostic About(ForecastPeriod period, string code, Phrase finding) =>
        new Diagnostic(code, $"{Fields.Forecast} {finding}.")
            .About(Fields.Forecast)
            .WithValue("period", DaysOf(period));

    private static string DaysOf(ForecastPeriod period) => RangeText.Dates(period.From, period.To);
}
