using Lotwise.Model;
using Lotwise.Searches;

namespace Lotwise.Planning;

/// <summary>What is said about a chain that has no cheapest plan, or whose cheapest plan is too large.</summary>
internal static class NoOptimumDiagnostics
{
    public static Diagnostic FreeDeliveries(Phrase batchCountFields) =>
        ZeroCost(
            "free-deliveries",
            Fields.ShipmentCost,
            effect: "each further delivery is cheaper",
            fieldsToSet: $"{batchCountFields} or {Fields.MinShipment}"
        );

    public static Diagnostic FreeDeliveriesTo(Buyer buyer) =>
        ZeroCost(
                "free-deliveries",
                Fields.ShipmentCost,
                effect: $"each further delivery to {Words.Quote(buyer.Name)} is cheaper",
                fieldsToSet: $"{Fields.MinShipment}"
            )
            .WithValue("buyer", buyer.Name);

    /// <summary>For a chain in which further deliveries are free, but not sure to save anything.</summary>
    public static Diagnostic UnlimitedDeliveriesTo(Buyer buyer) =>
        new Diagnostic(
            "free-deliveries",
            $"{Fields.ShipmentCost} is 0, so nothing limits the deliveries to {Words.Quote(buyer.Name)}, "
                + $"and there may be no cheapest plan."
        )
            .About(Fields.ShipmentCost)
            .WithValue("buyer", buyer.Name)
            .WithRemedy($"Enter a cost above 0, or set {Fields.MinShipment}.");

    /// <param name="condition">What else is free, such as "with free setups too".</param>
    public static Diagnostic FreeCycles(string condition) =>
        ZeroCost(
            "free-cycles",
            Fields.ShipmentCost,
            effect: $"{condition}, each shorter cycle is cheaper",
            fieldsToSet: $"{Fields.FixCycleTime}"
        );

    public static Diagnostic FreeBuyerStock() =>
        ZeroCost(
            "free-buyer-stock",
            Fields.BuyerHoldingCost,
            effect: "each longer cycle is cheaper",
            fieldsToSet: $"{Fields.FixCycleTime} or {Fields.MaxCycleTime}"
        );

    public static Diagnostic FreeMaterialStock() =>
        ZeroCost(
            "free-material-stock",
            Fields.MaterialHoldingCost,
            effect: "each larger material order is cheaper",
            fieldsToSet: $"{Fields.FixCyclesPerMaterialOrder}"
        );

    public static Diagnostic FreeMaterialOrders() =>
        ZeroCost(
            "free-material-orders",
            Fields.MaterialOrderCost,
            effect: "each further material order is cheaper",
            fieldsToSet: $"{Fields.FixMaterialOrdersPerCycle} or {Fields.MinMaterialOrder}"
        );

    public static Diagnostic NoIdleTime(Chain chain)
    {
        bool makesNew = chain.New.Output > 0;
        var field = makesNew ? Fields.ProductionRate : Fields.RemanufacturingRate;
        var process = makesNew ? chain.New : chain.Remanufacturing;
        double speed = process.Output / process.Time;
        return new Diagnostic(
            "no-idle-time",
            $"{field} is {Words.Rounded(speed, 10)}, which leaves the line no idle time: "
                + $"each longer run is cheaper, and no plan is the cheapest."
        )
            .About(field)
            .WithValue("rate", speed)
            .WithRemedy($"Enter a higher rate, or set {Fields.FixCycleTime} or {Fields.MaxCycleTime}.");
    }

    public static Diagnostic TooManyBatches(Phrase batchCountFields) =>
        TooLarge("too-many-batches", "batches per cycle")
            .About(Fields.ShipmentCost)
            .WithRemedy(
                $"Check the units of {Fields.ShipmentCost}, the setup costs and the holding costs, "
                    + $"or set {batchCountFields}."
            );

    public static Diagnostic TooManyOrders() =>
        TooLargeByMaterial("too-many-material-orders", "material orders per cycle", Fields.FixMaterialOrdersPerCycle);

    public static Diagnostic TooManyCyclesPerOrder() =>
        TooLargeByMaterial("too-many-cycles-per-order", "cycles per material order", Fields.FixCyclesPerMaterialOrder);

    public static Diagnostic SmallPlanNotRuledOut() =>
        new(
            "small-plan-not-ruled-out",
            $"The search reached its work limit, so it has not ruled out that a small plan is cheaper after all."
        );

    private static Diagnostic ZeroCost(string code, Field cost, string effect, Phrase fieldsToSet) =>
        new Diagnostic(code, $"{cost} is 0, so {effect}, and no plan is the cheapest.")
            .About(cost)
            .WithRemedy($"Enter a cost above 0, or set {fieldsToSet}.");

    private static Diagnostic TooLargeByMaterial(string code, string count, Field fieldToSet) =>
        TooLarge(code, count)
            .About(Fields.MaterialOrderCost, Fields.MaterialHoldingCost)
            .WithRemedy(
                $"Check the units of {Fields.MaterialOrderCost} and {Fields.MaterialHoldingCost}, or set {fieldToSet}."
            );

    private static Diagnostic TooLarge(string code, string count)
    {
        Phrase problem = $"The cheapest plan has {Words.Count(SizeLimits.Count)} or more {count}, which is the limit.";
        return new Diagnostic(code, problem).WithValue("limit", SizeLimits.Count);
    }
}
