using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>What is said when a search over the remanufactured rate has no cheapest plan, or no proof.</summary>
internal static class RateDiagnostics
{
    public static Diagnostic VanishingBatches(Scenario scenario, BatchKind kind) =>
        new Diagnostic(
            "vanishing-batches",
            $"The fixed decisions ask for {kind.Word()} batches, but the smaller these are the cheaper, "
                + $"so no plan is the cheapest."
        )
            .About(scenario.FixedFields)
            .WithValue("kind", kind.Word())
            .WithRemedy($"Clear them, or set {Fields.FixRemanufacturedRate} or {Fields.MinShipment}.");

    public static Diagnostic OnlyRoughBound() =>
        new(
            "unproven-rates-rough-bound",
            $"With several buyers or setup times, some other remanufactured rates have only a rough bound."
        );

    public static Diagnostic AlmostFullLine(double load) =>
        new Diagnostic(
            "unproven-rates-full-line",
            $"At some remanufactured rates the line has almost no idle time. "
                + $"Ever longer cycles cannot be ruled out there."
        )
            .About(Fields.ProductionRate, Fields.RemanufacturingRate)
            .WithValue("load", load);

    public static Diagnostic WorkLimitReached() =>
        new Diagnostic(
            "unproven-rates-work-limit",
            $"The search reached its work limit before it had ruled out all other remanufactured rates."
        ).WithRemedy(ProofDiagnostics.RaiseWorkLimit());
}
