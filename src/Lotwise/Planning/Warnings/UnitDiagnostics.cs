using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>The warnings of <see cref="UnitRules"/>.</summary>
internal static class UnitDiagnostics
{
    public const string HoldingRatioCode = "suspect-holding-costs";

    public static Diagnostic LongTime(Field field, double time, TimeUnit unit)
    {
        string amount = Words.Rounded(time);
        string plural = time == 1 ? "" : "s";
        return new Diagnostic("suspect-time", $"{field} is read as {amount} {unit.Word()}{plural}.")
            .About(field)
            .WithValue("value", time)
            .WithValue("time_unit", unit.Word())
            .WithRemedy($"If that is not meant, add the unit, as in '{amount} days'.");
    }

    public static Diagnostic ShareReadAsUnits(NumberField field, double units, TimeUnit unit)
    {
        string counted = field.IsStandardDeviation ? "units" : $"units per {unit.Word()}";
        return new Diagnostic("share-read-as-units", $"{field} is read as {Words.Exact(units)} {counted}.")
            .About(field)
            .WithValue("value", units)
            .WithRemedy($"For a share of {field.Basis!.Name}, write {Words.Percent(units, 6)}.");
    }

    public static Diagnostic HoldingRatio(double vendor, double buyer, TimeUnit unit)
    {
        Phrase problem =
            $"{Fields.VendorHoldingCost} is {Words.Rounded(vendor)} "
            + $"and {Fields.BuyerHoldingCost} {Words.Rounded(buyer)}.";
        return new Diagnostic(HoldingRatioCode, problem)
            .About(Fields.VendorHoldingCost, Fields.BuyerHoldingCost)
            .WithValue(Fields.VendorHoldingCost.Name, vendor)
            .WithValue(Fields.BuyerHoldingCost.Name, buyer)
            .WithRemedy($"Check that both are per unit and {unit.Word()}.");
    }

    public static Diagnostic CarryingRate(NumberField field, double yearlyRate, TimeUnit unit)
    {
        Phrase problem = $"{field} comes to {Words.Percent(yearlyRate)} of {field.Basis!} a year.";
        return new Diagnostic("suspect-carrying-rate", problem)
            .About(field)
            .WithValue("yearly_rate", yearlyRate)
            .WithRemedy($"Check that it is money per unit and {unit.Word()}.");
    }

    public static Diagnostic LowShortageCost(double cost, TimeUnit unit)
    {
        Phrase problem =
            $"{Fields.ShortageCost} is read as {Words.Rounded(cost)} per unit and {unit.Word()}, "
            + $"which is less than it costs to hold one.";
        return new Diagnostic("suspect-shortage-cost", problem)
            .About(Fields.ShortageCost)
            .WithValue("value", cost)
            .WithRemedy($"If that is not meant, add the unit, as in '{Words.Exact(cost)} per day'.");
    }

    public static Diagnostic LargeQuantity(Field field, double units, double years, TimeUnit unit)
    {
        Phrase problem = $"{field} is {Words.Rounded(units)}, as much as is used in {Words.Rounded(years, 3)} years.";
        return new Diagnostic("suspect-quantity", problem)
            .About(field)
            .WithValue("value", units)
            .WithValue("years", years)
            .WithRemedy($"Check its unit, and that {Fields.Demand} is per {unit.Word()}.");
    }

    public static Diagnostic FarFromForecast(Field field, double rate, double mean, TimeUnit unit)
    {
        Phrase problem =
            $"{field} is read as {Words.Rounded(rate)} per {unit.Word()}, "
            + $"but its forecast comes to {Words.Rounded(mean)}.";
        return new Diagnostic("suspect-forecast", problem)
            .About(field)
            .WithValue("value", rate)
            .WithValue("forecast_mean", mean)
            .WithRemedy($"Check the units of both.");
    }
}
