using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Tells whether an item's schedule emits more than its cap, and why.</summary>
internal static class ExcessEmissions
{
    /// <summary>An excess of less than this share of the cap is rounding.</summary>
    private const double Rounding = 1e-6;

    private const int Digits = 6;

    /// <summary>The emissions above the cap, per time, or 0.</summary>
    public static double Of(ItemOutcome outcome)
    {
        if (outcome.Item.Scenario.EmissionsCap is not { } cap || outcome.Replayed.Costs.Emissions is not { } emissions)
        {
            return 0;
        }

        return emissions.Total > cap * (1 + Rounding) ? emissions.Total - cap : 0;
    }

    /// <summary>The problem of an item whose emissions are above its cap.</summary>
    public static ScheduleProblem ToProblem(ItemOutcome outcome, LineFrame frame)
    {
        var scenario = outcome.Item.Scenario;
        var emissions = outcome.Replayed.Costs.Emissions!;
        double cap = scenario.EmissionsCap!.Value;
        double excess = Of(outcome);
        Phrase problem =
            $"The schedule emits {Shown.Rounded(emissions.Total, Digits)} per {scenario.TimeUnit.Word()}, which is "
            + $"{Shown.Rounded(excess)} over the {Fields.EmissionsCap} of {Shown.Exact(cap)}. "
            + $"{Sources(emissions, cap)}{Stocked(outcome)}";
        var diagnostic = new Diagnostic("over-emissions-cap", problem)
            .About(Fields.EmissionsCap)
            .WithValue("emissions", emissions.Total)
            .WithValue("limit", cap);
        return new(ProblemKind.OverEmissionsCap, diagnostic)
        {
            ItemIndex = outcome.Item.Place,
            Start = frame.Start,
            End = frame.ShownUntil,
            Quantity = excess,
        };
    }

    private static Phrase Sources(Emissions emissions, double cap)
    {
        double ofUnits = emissions.Total - emissions.OfCycle;
        var units = Shown.Rounded(ofUnits, Digits);
        if (ofUnits > cap)
        {
            return $"The units that are made and returned in these days emit {units} alone.";
        }

        var others = Shown.Rounded(emissions.OfCycle, Digits);
        return $"The units emit {units}, and the setups, shipments and orders of these days add {others}.";
    }

    /// <summary>
    /// The units by which the stocks of product grow over the horizon. They count now, and are sold later.
    /// </summary>
    private static double StockBuiltUp(ItemOutcome outcome)
    {
        var history = outcome.Replayed.History;
        return history.Buyers.Append(history.Vendor).Sum(stock => stock[^1].Level - stock[0].Level);
    }

    private static Phrase Stocked(ItemOutcome outcome)
    {
        double units = StockBuiltUp(outcome);
        if (units < 1)
        {
            return Phrase.Empty;
        }

        return $" It ends with {ProblemText.Units(units)} more in stock than it starts with.";
    }
}
