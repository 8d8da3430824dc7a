using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>
/// Looks at every field that can be in a wrong unit, those of each buyer included. Each suspect field gets a warning of
/// its own, so that mending one does not bring up the next.
/// </summary>
internal static class UnitCheck
{
    // Times that are longer than these were more likely typed in a shorter unit than the scenario's.
    private const double LongestTransitDays = 180;
    private const double LongestLeadDays = 360;
    private const double LongestSetupDays = 60;
    private const double LongestCycleLimitDays = 3650;

    /// <summary>A warning names so many further buyers, and counts the rest.</summary>
    private const int MostNamedBuyers = 5;

    /// <summary>Adds the warnings about the fields, and then one about the plan unless they explain it.</summary>
    public static void AddTo(List<Diagnostic> warnings, Scenario scenario, Result result)
    {
        int first = warnings.Count;
        if (scenario.Buyers is { } buyers)
        {
            CheckBuyers(warnings, scenario, buyers);
        }
        else
        {
            CheckBuyer(new UnitRules(scenario, warnings), scenario, buyer: scenario);
        }

        var rules = new UnitRules(scenario, warnings);
        CheckTimes(rules, scenario);
        CheckRates(rules, scenario);
        CheckHoldingCosts(rules, scenario);
        CheckQuantities(rules, scenario);

        bool isExplained = warnings.FindIndex(first, DistortsCycle) >= 0;
        if (result.HasPlan && !isExplained && PlanUnitCheck.Warning(scenario, result) is { } ofPlan)
        {
            warnings.Add(ofPlan);
        }
    }

    /// <summary>Most of a schedule's fields have no bearing on the cycle, so they cannot explain an odd one.</summary>
    private static bool DistortsCycle(Diagnostic warning) =>
        warning.Fields[0].Group is not (FieldGroup.Schedule or FieldGroup.Uncertainty);

    private static void CheckBuyer(UnitRules rules, Scenario scenario, IBuyerFigures buyer)
    {
        rules.Time(Fields.TransitTime, buyer.TransitTime, LongestTransitDays);
        rules.Share(Fields.DemandSd, buyer.DemandSd, buyer.Demand);
        rules.HoldingRatio(buyer.BuyerHoldingCost);
        rules.CarryingRate(Fields.BuyerHoldingCost, buyer.BuyerHoldingCost, scenario.NewUnitCost);
        rules.ShortageCost(buyer.ShortageCost, buyer.BuyerHoldingCost);
        rules.Quantity(Fields.PackSize, buyer.PackSize, buyer.Demand);
        rules.Quantity(Fields.MinShipment, buyer.MinShipment, buyer.Demand);
        rules.Quantity(Fields.MinBuyerStock, buyer.MinBuyerStock, buyer.Demand);
        rules.Quantity(Fields.BuyerStockOnHand, buyer.BuyerStockOnHand, buyer.Demand);
        if (buyer.Forecast is { } forecast)
        {
            rules.Forecast(Fields.Demand, buyer.Demand, Forecasts.MeanDemand(forecast, scenario.TimeUnit));
        }
    }

    private static void CheckTimes(UnitRules rules, Scenario scenario)
    {
        rules.Time(Fields.MaterialLeadTime, scenario.MaterialLeadTime, LongestLeadDays);
        rules.Time(Fields.SetupTime, scenario.SetupTime, LongestSetupDays);
        rules.Time(Fields.RemanufacturingSetupTime, scenario.RemanufacturingSetupTime, LongestSetupDays);
        rules.Time(Fields.MaxCycleTime, scenario.MaxCycleTime, LongestCycleLimitDays);
        rules.Time(Fields.FixCycleTime, scenario.FixCycleTime, PlanUnitCheck.LongestCycleDays);
    }

    private static void CheckRates(UnitRules rules, Scenario scenario)
    {
        double returns = scenario.Returns ?? 0;
        rules.Share(Fields.Returns, returns, scenario.Demand);
        rules.Share(Fields.FixRemanufacturedRate, scenario.FixRemanufacturedRate, scenario.Demand);
        rules.Share(Fields.ReturnsSd, scenario.ReturnsSd, returns);
        if (scenario.Forecast is { } forecast)
        {
            rules.Forecast(Fields.Returns, returns, Forecasts.MeanReturns(forecast, scenario.TimeUnit));
        }
    }

    private static void CheckHoldingCosts(UnitRules rules, Scenario scenario)
    {
        rules.CarryingRate(Fields.VendorHoldingCost, scenario.VendorHoldingCost, scenario.NewUnitCost);
        rules.CarryingRate(Fields.MaterialHoldingCost, scenario.MaterialHoldingCost, scenario.MaterialUnitValue);
        rules.CarryingRate(Fields.ReturnsHoldingCost, scenario.ReturnsHoldingCost, scenario.ReturnsUnitValue);
    }

    private static void CheckQuantities(UnitRules rules, Scenario scenario)
    {
        rules.Quantity(Fields.MinRun, scenario.MinRun, scenario.Demand);
        rules.Quantity(Fields.VendorStockOnHand, scenario.VendorStockOnHand, scenario.Demand);
        rules.Quantity(Fields.ReturnsOnHand, scenario.ReturnsOnHand, scenario.Demand);

        double materialUse = scenario.Demand * (scenario.MaterialPerUnit ?? 1);
        rules.Quantity(Fields.MinMaterialOrder, scenario.MinMaterialOrder, materialUse);
        rules.Quantity(Fields.MaterialPackSize, scenario.MaterialPackSize, materialUse);
        rules.Quantity(Fields.MaterialOnHand, scenario.MaterialOnHand, materialUse);
    }

    /// <summary>An average can hide one buyer's mistake. Buyers with the same mistake share a warning.</summary>
    private static void CheckBuyers(List<Diagnostic> warnings, Scenario scenario, IReadOnlyList<Buyer> buyers)
    {
        List<Suspect> suspects = [];
        foreach (var buyer in buyers)
        {
            List<Diagnostic> found = [];
            CheckBuyer(new UnitRules(scenario, found), scenario, buyer);
            suspects.AddRange(found.Select(warning => new Suspect(buyer.Name, warning)));
        }

        foreach (var alike in suspects.GroupBy(suspect => $"{suspect.Warning.Code} {suspect.Field.Name}"))
        {
            warnings.Add(NamingBuyers([.. alike]));
        }
    }

    private static Diagnostic NamingBuyers(Suspect[] suspects)
    {
        var first = suspects[0];
        var problem = first.Warning.Problem.InsertAfter(first.Field, $" of buyer {Words.Quote(first.Buyer)}");
        var warning = (first.Warning with { Problem = problem }).WithValue("buyer", first.Buyer);
        if (suspects.Length == 1)
        {
            return warning;
        }

        List<string> others = [.. suspects.Skip(1).Take(MostNamedBuyers).Select(other => Words.Quote(other.Buyer))];
        int unnamed = suspects.Length - 1 - others.Count;
        if (unnamed > 0)
        {
            others.Add($"{unnamed} more");
        }

        return warning.WithRemedy($"Check it for {Words.List(others, "and")} too.");
    }

    private sealed record Suspect(string Buyer, Diagnostic Warning)
    {
        /// <summary>The buyer's own field that the warning is about.</summary>
        public Field Field => Warning.Fields.First(each => each.IsPerBuyer);
    }
}
