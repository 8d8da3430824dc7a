using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>Warns where a scenario's uncertainty is only half given, or where its safety stock may mislead.</summary>
internal static class UncertaintyCheck
{
    /// <summary>A line that works more than this share of the time is slow to catch up.</summary>
    private const double BusyLine = 0.8;

    /// <summary>The most important warning, or null.</summary>
    public static Diagnostic? Warning(Scenario scenario, Result result)
    {
        if (!scenario.IsUncertain)
        {
            return OfMissingSpread(scenario);
        }

        return OfMissingFillRate(scenario) ?? OfSurplus(scenario, result) ?? OfSlowLine(scenario, result);
    }

    private static Diagnostic? OfMissingSpread(Scenario scenario)
    {
        // A spread that is given as 0 is taken to be meant.
        if (!scenario.HasFillRate || (Fields.DemandSd.Get(scenario) ?? scenario.ReturnsSd) is not null)
        {
            return null;
        }

        Phrase problem =
            $"There is a {Fields.FillRate} but no {Fields.DemandSd} or {Fields.ReturnsSd}, "
            + $"so the plan needs no safety stock.";
        return new Diagnostic("fill-rate-without-spread", problem).About(Fields.FillRate);
    }

    private static Diagnostic? OfMissingFillRate(Scenario scenario)
    {
        if (!scenario.HasFillRate)
        {
            Phrase problem = $"There is no {Fields.FillRate}, so the plan holds no safety stock.";
            return new Diagnostic("spread-without-fill-rate", problem).About(Fields.FillRate);
        }

        if (scenario.Buyers?.FirstOrDefault(each => each.FillRate is null) is not { } buyer)
        {
            return null;
        }

        return new Diagnostic(
            "buyer-without-fill-rate",
            $"Buyer {Words.Quote(buyer.Name)} has no {Fields.FillRate}, and so no safety stock."
        )
            .About(Fields.FillRate)
            .WithValue("buyer", buyer.Name);
    }

    private static Diagnostic? OfSurplus(Scenario scenario, Result result)
    {
        if (!SafetyStock.SurplusPilesUp(scenario, result))
        {
            return null;
        }

        return new Diagnostic(
            "surplus-piles-up",
            $"Returns come so close to demand that chance surpluses pile up at the buyer, and the real cost is higher."
        )
            .About(Fields.Returns)
            .WithValue("remanufactured_rate", result.RemanufacturedRate)
            .WithRemedy($"Simulate the plan, and consider a lower {Fields.FixRemanufacturedRate}.");
    }

    private static Diagnostic? OfSlowLine(Scenario scenario, Result result)
    {
        bool exceedsDemandOfCycle = result.Stocks?.Safety > scenario.Demand * result.CycleTime;
        bool isSlowToCatchUp = result.LineUtilisation > BusyLine || result.NewBatches == 0;
        if (!exceedsDemandOfCycle || !isSlowToCatchUp)
        {
            return null;
        }

        return new Diagnostic(
            "safety-stock-is-rough",
            $"The line is slow to catch up after high demand, so the safety stock is large and only roughly known."
        )
            .WithValue("safety_stock", result.Stocks?.Safety)
            .WithValue("line_utilisation", result.LineUtilisation)
            .WithRemedy($"Simulate the plan before you rely on it.");
    }
}
