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

    private TimeUnit Unit => scenario.TimeUnit;

    /// <summary>A time that is longer than some days.</summary>
    public void Time(Field field, double? value, double mostDays)
    {
        if (value is { } time && time * Unit.Days() > mostDays)
        {
            warnings.Add(UnitDiagnostics.LongTime(field, time, Unit));
        }
    }

    /// <summary>A value below 1 that is read as units, where a share of a whole was probably meant.</summary>
    public void Share(NumberField field, double? value, double whole)
    {
        if (value is > 0 and < 1 && whole >= LargeRate)
        {
            warnings.Add(UnitDiagnostics.ShareReadAsUnits(field, value.Value, Unit));
        }
    }

    /// <summary>A buyer's holding cost that is far from the vendor's, for the same product.</summary>
    public void HoldingRatio(double buyer)
    {
        if (AreFarApart(scenario.VendorHoldingCost, buyer))
        {
            warnings.Add(UnitDiagnostics.HoldingRatio(scenario.VendorHoldingCost, buyer, Unit));
        }
    }

    /// <summary>A holding cost that is an unusual share of the unit's value, unless it has a warning already.</summary>
    public void CarryingRate(NumberField field, double? holdingCost, double? unitValue)
    {
        if (holdingCost is not > 0 || unitValue is not > 0)
        {
            return;
        }

        double rate = holdingCost.Value * DaysPerYear / Unit.Days() / unitValue.Value;
        if (rate is < LowestCarryingRate or > HighestCarryingRate && !HasRatioWarning(field))
        {
            warnings.Add(UnitDiagnostics.CarryingRate(field, rate, Unit));
        }
    }

    /// <summary>A waiting unit that costs less than a stored one. It is often priced by the day.</summary>
    public void ShortageCost(double? value, double holdingCost)
    {
        if (value is { } cost && cost < holdingCost)
        {
            warnings.Add(UnitDiagnostics.LowShortageCost(cost, Unit));
        }
    }

    /// <summary>A stock or a lot that would last for many years, at some use per time.</summary>
    public void Quantity(Field field, double? value, double use)
    {
        if (value is not { } units || use <= 0)
        {
            return;
        }

        double years = Math.Abs(units) / use * Unit.Days() / DaysPerYear;
        if (years > LongestCoverYears)
        {
            warnings.Add(UnitDiagnostics.LargeQuantity(field, units, years, Unit));
        }
    }

    /// <summary>A rate that is far from the mean of its own forecast.</summary>
    public void Forecast(Field field, double rate, double? forecastMean)
    {
        if (forecastMean is { } mean && AreFarApart(rate, mean))
        {
            warnings.Add(UnitDiagnostics.FarFromForecast(field, rate, mean, Unit));
        }
    }

    private static bool AreFarApart(double one, double other)
    {
        double lower = Math.Min(one, other);
        return lower > 0 && Math.Max(one, other) >= SuspectRatio * lower;
    }

    private bool HasRatioWarning(Field field) =>
        warnings.Exists(warning => warning.Code == UnitDiagnostics.HoldingRatioCode && warning.Fields.Contains(field));
}
