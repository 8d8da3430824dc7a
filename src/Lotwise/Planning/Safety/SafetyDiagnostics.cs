using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>What is said when a search with safety stock has no plan, or no proof.</summary>
internal static class SafetyDiagnostics
{
    public static Diagnostic CannotCatchUp() =>
        new Diagnostic(
            "fill-rate-cannot-be-held",
            $"{Fields.FillRate} cannot be held: the line has no time, or no returns, to catch up after high demand."
        )
            .About(Fields.FillRate)
            .WithRemedy($"Raise a rate, set {Fields.Remanufacture} to best, or clear {Fields.FillRate}.");

    public static Diagnostic NoRoom() =>
        new Diagnostic(
            "no-room-for-safety-stock",
            $"No plan was found that has room for its safety stock within the limits, though none is ruled out."
        )
            .About(Fields.MaxBuyerStock, Fields.FillRate)
            .WithRemedy($"Raise {Fields.MaxBuyerStock}, or lower {Fields.FillRate}.");

    public static Diagnostic Unproven() =>
        new(
            "unproven-safety-stock",
            $"Safety stock is sized by simulation, and the plan is chosen with an estimate of it. "
                + $"The gap is mostly what holding {Fields.FillRate} costs."
        );
}
