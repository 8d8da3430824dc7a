using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>The marks that a wrong unit leaves on a value. Each rule adds a warning if it finds its mark.</summary>
internal readonly struct UnitRules(Scenario scenario, List<Diagnostic> warnings)
{
    private const double DaysPerYear = 365;

    // Carrying rates are usually 10% to 40% of a unit's value a year.
    private const double LowestCarryingRate = 0.025;
    private const double HighestCarryingRate = 1.5;

    /// <summary>Figures that should be alike seldom differ by this factor. Months and years differ by more.</summary>
    private const double SuspectRatio = 10;

    /// <summary>Beside a rate of at least this, a fraction of one unit was probably meant as a share.</summary>
    private const double LargeRate = 20;

    /// <summary>A stock or a lot that lasts longer was more likely counted in a smaller unit, such as grams.</summary>
    private const double LongestCoverYears = 10;

    private const string HoldingRatioCode = "suspect-holding-costs";

    private string TimeWord => scenario.TimeUnit.Word();

    /// <summary>A time that is longer than some days.</summary>
    public void Time(Field field, double? value, double mostDays)
    {
        if (value is not { } time || time * scenario.TimeUnit.Days() <= mostDays)
        {
            return;
        }

        string amount = Words.Rounded(time);
        string plural = time == 1 ? "" : "s";
        var warning = new Diagnostic("suspect-time", $"{field} is read as {amount} {TimeWord}{plural}.")
            .About(field)
            .WithValue("value", time)
            .WithValue("time_unit", TimeWord)
            .WithRemedy($"If that is not meant, add the unit, as in '{amount} days'.");
        warnings.Add(warning);
    }

    /// <summary>A value below 1 that is read as units, where a share of a whole was probably meant.</summary>
    public void Share(NumberField field, double? value, double whole)
    {
        if (value is not { } units || units is <= 0 or >= 1 || whole < LargeRate)
        {
            return;
        }

        string unit = field.IsStandardDeviation ? "units" : $"units per {TimeWord}";
        var warning = new Diagnostic("share-read-as-units", $"{field} is read as {Words.Exact(units)} {unit}.")
            .About(field)
            .WithValue("value", units)
            .WithRemedy($"For a share of {field.Basis!.Name}, write {Words.Percent(units, 6)}.");
        warnings.Add(warning);
    }

    /// <summary>A buyer's holding cost that is far from the vendor's, for the same product.</summary>
    public void HoldingRatio(double buyer)
    {
        double vendor = scenario.VendorHoldingCost;
        if (!AreFarApart(vendor, buyer))
        {
            return;
        }

        Phrase problem =
            $"{Fields.VendorHoldingCost} is {Words.Rounded(vendor)} "
            + $"and {Fields.BuyerHoldingCost} {Words.Rounded(buyer)}.";
        var warning = new Diagnostic(HoldingRatioCode, problem)
            .About(Fields.VendorHoldingCost, Fields.BuyerHoldingCost)
            .WithValue(Fields.VendorHoldingCost.Name, vendor)
            .WithValue(Fields.BuyerHoldingCost.Name, buyer)
            .WithRemedy($"Check that both are per unit and {TimeWord}.");
        warnings.Add(warning);
    }

    /// <summary>A holding cost that is an unusual share of the unit's value, unless it has a warning already.</summary>
    public void CarryingRate(NumberField field, double? holdingCost, double? unitValue)
    {
        if (holdingCost is not > 0 || unitValue is not > 0)
        {
            return;
        }

        double rate = holdingCost.Value * DaysPerYear / scenario.TimeUnit.Days() / unitValue.Value;
        if (rate is >= LowestCarryingRate and <= HighestCarryingRate || HasRatioWarning(field))
        {
            return;
        }

        Phrase problem = $"{field} comes to {Words.Percent(rate)} of {field.Basis!} a year.";
        var warning = new Diagnostic("suspect-carrying-rate", problem)
            .About(field)
            .WithValue("yearly_rate", rate)
            .WithRemedy($"Check that it is money per unit and {TimeWord}.");
        warnings.Add(warning);
    }

    /// <summary>A waiting unit that costs less than a stored one. It is often priced by the day.</summary>
    public void ShortageCost(double? value, double holdingCost)
    {
        if (value is not { } cost || cost >= holdingCost)
        {
            return;
        }

        Phrase problem =
            $"{Fields.ShortageCost} is read as {Words.Rounded(cost)} per unit and {TimeWord}, "
            + $"which is less than it costs to hold one.";
        var warning = new Diagnostic("suspect-shortage-cost", problem)
            .About(Fields.ShortageCost)
            .WithValue("value", cost)
            .WithRemedy($"If that is not meant, add the unit, as in '{Words.Exact(cost)} per day'.");
        warnings.Add(warning);
    }

    /// <summary>A stock or a lot that would last for many years, at some use per time.</summary>
    public void Quantity(Field field, double? value, double use)
    {
        if (value is not { } units || use <= 0)
        {
            return;
        }

        double years = Math.Abs(units) / use * scenario.TimeUnit.Days() / DaysPerYear;
        if (years <= LongestCoverYears)
        {
            return;
        }

        Phrase problem = $"{field} is {Words.Rounded(units)}, as much as is used in {Words.Rounded(years, 3)} years.";
        var warning = new Diagnostic("suspect-quantity", problem)
            .About(field)
            .WithValue("value", units)
            .WithValue("years", years)
            .WithRemedy($"Check its unit, and that {Fields.Demand} is per {TimeWord}.");
        warnings.Add(warning);
    }

    /// <summary>A rate that is far from the mean of its own forecast.</summary>
    public void Forecast(Field field, double rate, double? forecastMean)
    {
        if (forecastMean is not { } mean || !AreFarApart(rate, mean))
        {
            return;
        }

        Phrase problem =
            $"{field} is read as {Words.Rounded(rate)} per {TimeWord}, "
            + $"but its forecast comes to {Words.Rounded(mean)}.";
        var warning = new Diagnostic("suspect-forecast", problem)
            .About(field)
            .WithValue("value", rate)
            .WithValue("forecast_mean", mean)
            .WithRemedy($"Check the units of both.");
        warnings.Add(warning);
    }

    private static bool AreFarApart(double one, double other)
    {
        double lower = Math.Min(one, other);
        return lower > 0 && Math.Max(one, other) >= SuspectRatio * lower;
    }

    private bool HasRatioWarning(Field field) =>
        warnings.Exists(warning => warning.Code == HoldingRatioCode && warning.Fields.Contains(field));
}
