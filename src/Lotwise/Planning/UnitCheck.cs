using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Looks for the marks that a mix of units leaves on a scenario and its plan. None is an error: each may be meant.</summary>
internal static class UnitCheck
{
    /// <summary>About the weeks in a year. A ratio of 12, from months, cannot be told from an ordinary one.</summary>
    private const double SuspectRatio = 50;

    public static Result Add(Scenario scenario, Result result) =>
        result.HasPlan
        && Words.Join(Unused(scenario, result), OfInput(scenario) ?? OfPlan(scenario, result)) is { } warning
            ? result with
            {
                Warning = warning,
            }
            : result;

    /// <summary>What the plan takes for granted, or has no use for.</summary>
    private static string? Unused(Scenario s, Result result) =>
        Words.Join(Words.Join(OfRecovery(s, result), OfCarbon(s)), OfUncertainty(s, result));

    private static string? OfRecovery(Scenario s, Result result) =>
        result.DisposedRate > 0
        && s is { DisposalCost: null, UsableReturnsShare: null, Remanufacture: null, FixRemanufacturedRate: null }
            ? $"{Words.Rounded(result.DisposedRate)} returns per {s.TimeUnit.Word()} are more than {(result.NewBatches == 0 ? "demand takes" : "the line has time for")}, "
                + "and are disposed of at no cost. Check returns and the rates, or enter a disposal_cost."
        : s.ChoosesRemanufacturedRate && (s.NewUnitCost is null || s.RemanufacturedUnitCost is null)
            ? $"{(s.NewUnitCost is null ? Fields.NewUnitCost : Fields.RemanufacturedUnitCost).Name} is not given, and counts as 0 in choosing how much to remanufacture."
        : null;

    private static string? OfCarbon(Scenario s) =>
        (s.CarbonPrice ?? s.EmissionsCap) is not null && !s.HasEmissions
            ? "There is a carbon_price or an emissions_cap, but no emissions_per_ field, so nothing is emitted."
            : null;

    private static string? OfUncertainty(Scenario s, Result result) =>
        !s.IsUncertain
            ? (s.FillRate is not null || s.Buyers?.Any(buyer => buyer.FillRate is not null) == true)
            && (Fields.DemandSd.Get(s) ?? s.ReturnsSd) is null
                ? "There is a fill_rate but no demand_sd or returns_sd, so the plan needs no safety stock."
                : null
            : !s.NeedsSafetyStock
                ? "There is no fill_rate, so the plan holds no safety stock."
                : s.Buyers?.FirstOrDefault(buyer => buyer.FillRate is null) is { } unserved
                    ? $"Buyer {Words.Quote(unserved.Name)} has no fill_rate, and so no safety stock."
                    : SafetyStock.PilesUp(s, result)
                        ? "Returns come so close to demand that chance surpluses pile up at the buyer, and the real cost is higher. Simulate the plan, and consider a lower fix_remanufactured_rate."
                        : result.Stocks?.Safety > s.Demand * result.CycleTime
                        && (result.LineUtilisation > 0.8 || result.NewBatches == 0)
                            ? "The line is slow to catch up after high demand, so the safety stock is large and only roughly known. Simulate the plan before you rely on it."
                            : s is { DemandSd: > 0 and < 1 and var spread, Demand: >= 20 }
                                ? $"demand_sd is read as {Words.Exact(spread)} units. For a share of demand, write {Words.Percent(spread, 6)}."
                                : null;

    private static string? OfInput(Scenario s)
    {
        double days = s.TimeUnit.Days(),
            vendor = s.VendorHoldingCost,
            buyer = s.BuyerHoldingCost;
        return Long(Fields.TransitTime, s.Buyers?.Max(each => each.TransitTime) ?? s.TransitTime, 180)
            ?? Long(Fields.MaterialLeadTime, s.MaterialLeadTime, 360)
            ?? Long(Fields.SetupTime, s.SetupTime, 60)
            ?? Long(Fields.RemanufacturingSetupTime, s.RemanufacturingSetupTime, 60)
            ?? Long(Fields.MaxCycleTime, s.MaxCycleTime, 3650)
            ?? (
                s is { Returns: > 0 and < 1 and var returns, Demand: >= 20 }
                    ? $"returns is read as {Words.Exact(returns)} units per {s.TimeUnit.Word()}. For a share of demand, write {Words.Percent(returns, 6)}."
                : Math.Min(vendor, buyer) > 0 && Math.Max(vendor, buyer) >= 10 * Math.Min(vendor, buyer)
                    ? $"vendor_holding_cost is {Words.Rounded(vendor)} and buyer_holding_cost {Words.Rounded(buyer)}. Check that both are per unit and {s.TimeUnit.Word()}."
                : null
            )
            ?? Carrying(Fields.BuyerHoldingCost, buyer, s.NewUnitCost)
            ?? Carrying(Fields.MaterialHoldingCost, s.MaterialHoldingCost, s.MaterialUnitValue)
            ?? Carrying(Fields.ReturnsHoldingCost, s.ReturnsHoldingCost, s.ReturnsUnitValue);

        string? Long(Field field, double? time, double mostDays) =>
            time * days > mostDays && time is { } given
                ? $"{field.Name} is read as {Words.Rounded(given)} {s.TimeUnit.Word()}{(given == 1 ? "" : "s")}. If that is not meant, add the unit, as in '{Words.Rounded(given)} days'."
                : null;

        // Carrying rates are usually 10% to 40% a year.
        string? Carrying(NumberField field, double? holding, double? value) =>
            holding * 365 / days / value is { } rate and > 0 and (< 0.025 or > 1.5) && value > 0
                ? $"{field.Name} comes to {Words.Percent(rate)} of {field.Basis?.Name} a year. Check that it is money per unit and {s.TimeUnit.Word()}."
                : null;
    }

    private static string? OfPlan(Scenario s, Result result)
    {
        double days = result.CycleTime * s.TimeUnit.Days(),
            smallest = Math.Min(Size(result.NewBatchSize), Size(result.RemanufacturedBatchSize));
        string? oddity =
            days > 5 * 365 ? $"The cycle lasts {Words.Rounded(days / 365, 3)} years"
            : days < 0.5 ? $"The cycle lasts {Words.Rounded(days * 24, 3)} hours"
            : smallest < 1 ? $"A batch is {Words.Rounded(smallest, 3)} of a unit"
            : result.LineUtilisation < 1 / SuspectRatio && s.Line is null
                ? $"The line works only {Words.Percent(result.LineUtilisation)} of the time"
            : null;
        return oddity is null
            ? null
            : $"{oddity}. Check that demand, the rates and the holding costs are all per {s.TimeUnit.Word()}.";

        static double Size(double units) => units > 0 ? units : double.PositiveInfinity;
    }
}
