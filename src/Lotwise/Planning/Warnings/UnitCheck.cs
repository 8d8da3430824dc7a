using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Looks for the marks that a mix of units leaves on a scenario and its plan.</summary>
internal static class UnitCheck
{
    private const double DaysPerYear = 365;
    private const double HoursPerDay = 24;

    // Times that are longer than these were more likely typed in a shorter unit than the scenario's.
    private const double LongestTransitDays = 180;
    private const double LongestLeadDays = 360;
    private const double LongestSetupDays = 60;
    private const double LongestCycleLimitDays = 3650;

    // A best cycle outside this range points to rates and costs in different units of time.
    private const double ShortestCycleDays = 0.5;
    private const double LongestCycleDays = 5 * DaysPerYear;

    // Carrying rates are usually 10% to 40% of a unit's value a year.
    private const double LowestCarryingRate = 0.025;
    private const double HighestCarryingRate = 1.5;

    /// <summary>Holding the same product seldom costs one party this many times what it costs the other.</summary>
    private const double SuspectHoldingRatio = 10;

    /// <summary>
    /// A line that is this many times as fast as it needs to be suggests weeks mixed with years. A ratio of 12, from
    /// months, cannot be told from an ordinary one.
    /// </summary>
    private const double SuspectSpeedRatio = 50;

    /// <summary>Beside a demand of at least this, a fraction of one unit was probably meant as a share.</summary>
    private const double LargeDemand = 20;

    /// <summary>
    /// The first mark that is found, or null. Those on the input come first, since they name a field.
    /// </summary>
    public static Diagnostic? Warning(Scenario scenario, Result result) =>
        OfTimes(scenario)
        ?? OfReturns(scenario)
        ?? OfHoldingRatio(scenario)
        ?? OfCarryingRates(scenario)
        ?? OfPlan(scenario, result);

    /// <summary>Warns of a value below 1 that is read as units, where a share of demand was probably meant.</summary>
    public static Diagnostic? OfShareAsUnits(Scenario scenario, Field field, double? value, string unit)
    {
        if (value is not { } units || units is <= 0 or >= 1 || scenario.Demand < LargeDemand)
        {
            return null;
        }

        return new Diagnostic("share-read-as-units", $"{field} is read as {Words.Exact(units)} {unit}.")
            .About(field)
            .WithValue("value", units)
            .WithRemedy($"For a share of demand, write {Words.Percent(units, 6)}.");
    }

    private static Diagnostic? OfReturns(Scenario scenario) =>
        OfShareAsUnits(scenario, Fields.Returns, scenario.Returns, $"units per {scenario.TimeUnit.Word()}");

    private static Diagnostic? OfTimes(Scenario scenario)
    {
        var unit = scenario.TimeUnit;
        double? transitTime = scenario.Buyers?.Max(buyer => buyer.TransitTime) ?? scenario.TransitTime;
        return OfTime(Fields.TransitTime, transitTime, unit, LongestTransitDays)
            ?? OfTime(Fields.MaterialLeadTime, scenario.MaterialLeadTime, unit, LongestLeadDays)
            ?? OfTime(Fields.SetupTime, scenario.SetupTime, unit, LongestSetupDays)
            ?? OfTime(Fields.RemanufacturingSetupTime, scenario.RemanufacturingSetupTime, unit, LongestSetupDays)
            ?? OfTime(Fields.MaxCycleTime, scenario.MaxCycleTime, unit, LongestCycleLimitDays);
    }

    private static Diagnostic? OfTime(Field field, double? value, TimeUnit unit, double mostDays)
    {
        if (value is not { } time || time * unit.Days() <= mostDays)
        {
            return null;
        }

        string amount = Words.Rounded(time);
        string plural = time == 1 ? "" : "s";
        return new Diagnostic("suspect-time", $"{field} is read as {amount} {unit.Word()}{plural}.")
            .About(field)
            .WithValue("value", time)
            .WithValue("time_unit", unit.Word())
            .WithRemedy($"If that is not meant, add the unit, as in '{amount} days'.");
    }

    private static Diagnostic? OfHoldingRatio(Scenario scenario)
    {
        double vendor = scenario.VendorHoldingCost;
        double buyer = scenario.BuyerHoldingCost;
        double lower = Math.Min(vendor, buyer);
        if (lower == 0 || Math.Max(vendor, buyer) < SuspectHoldingRatio * lower)
        {
            return null;
        }

        return new Diagnostic(
            "suspect-holding-costs",
            $"{Fields.VendorHoldingCost} is {Words.Rounded(vendor)} "
                + $"and {Fields.BuyerHoldingCost} {Words.Rounded(buyer)}."
        )
            .About(Fields.VendorHoldingCost, Fields.BuyerHoldingCost)
            .WithValue(Fields.VendorHoldingCost.Name, vendor)
            .WithValue(Fields.BuyerHoldingCost.Name, buyer)
            .WithRemedy($"Check that both are per unit and {scenario.TimeUnit.Word()}.");
    }

    private static Diagnostic? OfCarryingRates(Scenario scenario)
    {
        var unit = scenario.TimeUnit;
        return OfCarryingRate(Fields.BuyerHoldingCost, scenario.BuyerHoldingCost, scenario.NewUnitCost, unit)
            ?? OfCarryingRate(
                Fields.MaterialHoldingCost,
                scenario.MaterialHoldingCost,
                scenario.MaterialUnitValue,
                unit
            )
            ?? OfCarryingRate(Fields.ReturnsHoldingCost, scenario.ReturnsHoldingCost, scenario.ReturnsUnitValue, unit);
    }

    private static Diagnostic? OfCarryingRate(NumberField field, double? holdingCost, double? unitValue, TimeUnit unit)
    {
        if (holdingCost is not > 0 || unitValue is not > 0)
        {
            return null;
        }

        double rate = holdingCost.Value * DaysPerYear / unit.Days() / unitValue.Value;
        if (rate is >= LowestCarryingRate and <= HighestCarryingRate)
        {
            return null;
        }

        Phrase problem = $"{field} comes to {Words.Percent(rate)} of {field.Basis!} a year.";
        return new Diagnostic("suspect-carrying-rate", problem)
            .About(field)
            .WithValue("yearly_rate", rate)
            .WithRemedy($"Check that it is money per unit and {unit.Word()}.");
    }

    private static Diagnostic? OfPlan(Scenario scenario, Result result)
    {
        var oddity = OfCycle(scenario, result) ?? OfBatches(result) ?? OfLine(scenario, result);
        return oddity?.WithRemedy(
            $"Check that demand, the rates and the holding costs are all per {scenario.TimeUnit.Word()}."
        );
    }

    private static Diagnostic? OfCycle(Scenario scenario, Result result)
    {
        double days = result.CycleTime * scenario.TimeUnit.Days();
        if (days > LongestCycleDays)
        {
            Phrase problem = $"The cycle lasts {Words.Rounded(days / DaysPerYear, 3)} years.";
            return new Diagnostic("suspect-long-cycle", problem).WithValue("days", days);
        }

        if (days < ShortestCycleDays)
        {
            Phrase problem = $"The cycle lasts {Words.Rounded(days * HoursPerDay, 3)} hours.";
            return new Diagnostic("suspect-short-cycle", problem).WithValue("days", days);
        }

        return null;
    }

    private static Diagnostic? OfBatches(Result result)
    {
        // A kind that the plan does not make has a batch size of 0.
        double newSize = result.NewBatchSize > 0 ? result.NewBatchSize : double.PositiveInfinity;
        double otherSize = result.RemanufacturedBatchSize > 0 ? result.RemanufacturedBatchSize : newSize;
        double smallest = Math.Min(newSize, otherSize);
        if (smallest >= 1)
        {
            return null;
        }

        Phrase problem = $"A batch is {Words.Rounded(smallest, 3)} of a unit.";
        return new Diagnostic("suspect-small-batch", problem).WithValue("batch_size", smallest);
    }

    private static Diagnostic? OfLine(Scenario scenario, Result result)
    {
        // A line that has a name is shared with other items, each of which may need little of its time.
        bool isSuspect = result.LineUtilisation < 1 / SuspectSpeedRatio && scenario.Line is null;
        if (!isSuspect)
        {
            return null;
        }

        Phrase problem = $"The line works only {Words.Percent(result.LineUtilisation)} of the time.";
        return new Diagnostic("suspect-idle-line", problem).WithValue("line_utilisation", result.LineUtilisation);
    }
}
