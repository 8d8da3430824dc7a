namespace Lotwise.Model;

/// <summary>The stock that buyers have agreed always to hold.</summary>
/// <remarks>
/// <para>Claim: a chain with minimums has the same plans as the chain above them, in the same order of cost.</para>
/// <para>
/// Argument: a minimum lifts a buyer's stock by the same amount at every time. So it takes that much of the store, and
/// adds the same holding cost to every plan. The searches therefore never see it.
/// </para>
/// </remarks>
internal static class MinimumStock
{
    public static bool IsSetIn(Scenario scenario) =>
        scenario.MinBuyerStock > 0 || scenario.AnyBuyer(buyer => buyer.MinBuyerStock > 0);

    /// <summary>Why a buyer's store has no room above its minimum, or null.</summary>
    public static Diagnostic? Problem(Scenario scenario)
    {
        if (!IsSetIn(scenario) || scenario.AllBuyers.FirstOrDefault(HasNoRoom) is not { } buyer)
        {
            return null;
        }

        string whose = scenario.Buyers is null ? "" : $" of buyer {Words.Quote(buyer.Name)}";
        Phrase problem =
            $"{Fields.MinBuyerStock}{whose} is {Words.Exact(buyer.MinBuyerStock ?? 0)} "
            + $"and {Fields.MaxBuyerStock} is {Words.Exact(buyer.MaxBuyerStock ?? 0)}, "
            + $"which leaves no room for a delivery.";
        return new Diagnostic("no-room-above-minimum", problem)
            .About(Fields.MinBuyerStock, Fields.MaxBuyerStock)
            .WithValue("buyer", scenario.Buyers is null ? null : buyer.Name)
            .WithValue(Fields.MinBuyerStock.Name, buyer.MinBuyerStock)
            .WithValue(Fields.MaxBuyerStock.Name, buyer.MaxBuyerStock)
            .WithRemedy($"Lower the minimum, or raise the maximum.");
    }

    /// <summary>
    /// The chain without its minimums, and with that much less room. It must have no <see cref="Problem"/>.
    /// </summary>
    public static Scenario Above(Scenario scenario)
    {
        if (!IsSetIn(scenario))
        {
            return scenario;
        }

        return scenario with
        {
            MinBuyerStock = null,
            MaxBuyerStock = scenario.MaxBuyerStock - (scenario.MinBuyerStock ?? 0),
            Buyers = scenario.Buyers?.Select(Above).ToArray(),
        };
    }

    private static Buyer Above(Buyer buyer) => buyer with { MinBuyerStock = null, MaxBuyerStock = RoomOf(buyer) };

    private static double? RoomOf(Buyer buyer) => buyer.MaxBuyerStock - (buyer.MinBuyerStock ?? 0);

    private static bool HasNoRoom(Buyer buyer) => RoomOf(buyer) < SizeLimits.SmallestAmount;
}
