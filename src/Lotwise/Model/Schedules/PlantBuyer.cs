namespace Lotwise.Model;

/// <summary>A buyer as a schedule sees it: times in minutes, and deliveries in whole packs.</summary>
internal sealed class PlantBuyer
{
    /// <param name="scenario">The chain.</param>
    /// <param name="cycle">Its plan.</param>
    /// <param name="index">Which buyer.</param>
    /// <param name="longestBreak">The minutes of a regular weekend.</param>
    public PlantBuyer(Scenario scenario, Result cycle, int index, long longestBreak)
    {
        double minutes = scenario.TimeUnit.Days() * WorkTime.Day;
        (Given, Name) = (scenario.AllBuyers[index], scenario.Buyers?[index].Name);
        (Demand, Share, Transit) = (
            Given.Demand / minutes,
            Given.Demand / scenario.Demand,
            CyclePlant.Up((Given.TransitTime ?? 0) * minutes)
        );
        Pack = Given.PackSize ?? 1;
        Safety = Name is null ? cycle.Stocks!.Safety : cycle.Buyers[index].SafetyStock;
        Opening = (Name is null ? cycle.Stocks!.BuyerOpening : cycle.Buyers[index].OpeningStock) - Safety;
        Sizes = Array.ConvertAll(Enum.GetValues<BatchKind>(), kind =>
            cycle.Plan!.Runs.FirstOrDefault(run => run.Kind == kind && run.BuyerIndex == index).BatchSize
        );

        // A delivery that leaves room for a weekend's demand can always leave within working hours.
        (Smallest, Largest) = PacksAllowed(Given);
        double roomy = Math.Floor((Store - (Demand * longestBreak)) / Pack);
        Largest =
            roomy >= Math.Max(Smallest, Math.Min(Largest, Sizes.Max() / Pack) / 2) ? Math.Min(Largest, roomy) : Largest;
    }

    public Buyer Given { get; }

    /// <summary>Null for the only buyer.</summary>
    public string? Name { get; }

    /// <summary>Units per minute of the calendar.</summary>
    public double Demand { get; }

    public double Share { get; }

    public long Transit { get; }

    /// <summary>Deliveries are due as its stock falls to this.</summary>
    public double Safety { get; }

    /// <summary>Its stock as the ideal cycle starts, beyond the safety stock.</summary>
    public double Opening { get; }

    /// <summary>The units in its ideal batch of each kind, or 0.</summary>
    public double[] Sizes { get; }

    public double Pack { get; }

    /// <summary>Its room beyond the safety stock.</summary>
    public double Store => Given.MaxBuyerStock - Safety ?? double.PositiveInfinity;

    /// <summary>The fewest packs in a batch.</summary>
    public double Smallest { get; }

    /// <summary>The most packs in a batch.</summary>
    public double Largest { get; }

    /// <summary>Why no whole number of packs will do for a buyer, or null.</summary>
    public static Result? Refusal(Scenario scenario, Buyer buyer, double time)
    {
        var (smallest, largest) = PacksAllowed(buyer);
        double pack = buyer.PackSize ?? 1;
        string whose = scenario.Buyers is null ? "" : $" for buyer {Words.Quote(buyer.Name)}";
        Phrase[] limits =
        [
            .. new[] { Fields.MinShipment, Fields.MaxShipment, Fields.MaxBuyerStock }
                .Where(field => field.Get(buyer) > 0)
                .Select(Phrase (field) => $"{field} {Words.Shortest(field.Get(buyer) ?? 0)}"),
        ];
        return smallest > largest
                ? Result.Refused(
                    scenario.Item,
                    Status.Infeasible,
                    new Diagnostic(
                        "no-whole-packs",
                        $"No whole number of packs of {Words.Exact(pack)} keeps to {Phrase.List(limits, "and")}{whose}."
                    ).WithRemedy($"Change {Fields.PackSize}, or loosen a limit.")
                )
            : time * buyer.Demand / pack > 1e12
                ? Result.Refused(
                    scenario.Item,
                    Status.Invalid,
                    new Diagnostic(
                        "too-many-packs",
                        $"The schedule would count more than a trillion packs."
                    ).WithRemedy($"Enter a larger {Fields.PackSize}, or count in larger units.")
                )
            : smallest * pack > ScheduleOptions.MostYears * buyer.Demand * 365 / scenario.TimeUnit.Days()
                ? Result.Refused(
                    scenario.Item,
                    Status.Invalid,
                    new Diagnostic(
                        "pack-too-large",
                        $"One pack of {Words.Exact(pack)} lasts more than {ScheduleOptions.MostYears} years{whose}."
                    ).WithRemedy($"Enter a smaller {Fields.PackSize}, or check {Fields.Demand}.")
                )
            : null;
    }

    /// <summary>Three packs of 0.1 are 0.3.</summary>
    public double Units(long packs) => double.IsInteger(Pack) ? packs * Pack : (double)(packs * (decimal)Pack);

    private static (double Smallest, double Largest) PacksAllowed(Buyer buyer)
    {
        double pack = buyer.PackSize ?? 1,
            most = Math.Min(
                buyer.MaxShipment ?? double.PositiveInfinity,
                buyer.MaxBuyerStock ?? double.PositiveInfinity
            );
        return (
            Math.Max(1, Math.Ceiling(((buyer.MinShipment ?? 0) / pack) - 1e-9)),
            Math.Min(1e15, Math.Floor((most / pack) + 1e-9))
        );
    }
}
