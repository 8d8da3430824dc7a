using Google.OrTools.LinearSolver;

namespace Lotwise.Tests.Support;

internal readonly record struct Step(bool IsNew, int Buyer, bool StartsRun);

/// <summary>A plan with any buyers, setup times and pauses, priced batch by batch from docs/model.md. GLOP chooses the pauses.</summary>
/// <param name="S">The scenario.</param>
/// <param name="Steps">The batches.</param>
/// <param name="Before">Where orders of whole batches arrive. If null, there are <paramref name="Orders"/> equal ones.</param>
/// <param name="Orders">m.</param>
/// <param name="Cycles">u.</param>
/// <param name="MayPause">Whether a run may wait for longer than its setup.</param>
internal sealed record TimedPlan(Scenario S, Step[] Steps, int[]? Before, int Orders, int Cycles, bool MayPause)
{
    /// <summary>An overfull store is fined, which keeps the cost convex in T.</summary>
    private const double Fine = 1e6;

    private double overflow;

    private IReadOnlyList<Buyer> Buyers => S.Buyers ?? [new() { Name = "", Demand = S.Demand }];

    private double Returns => S.Returns ?? 0;

    private double FixedCost =>
        Steps.Sum(step =>
            (Buyers[step.Buyer].ShipmentCost ?? S.ShipmentCost)
            + (step.StartsRun ? (step.IsNew ? S.SetupCost : S.RemanufacturingSetupCost)!.Value : 0)
        )
        + ((S.MaterialOrderCost ?? 0) * Orders / Cycles)
        + ((S.CarbonPrice ?? 0) * Emitted);

    private double Emitted =>
        (Steps.Length * (S.EmissionsPerShipment ?? 0))
        + (Steps.Count(step => step.StartsRun) * (S.EmissionsPerSetup ?? 0))
        + ((S.EmissionsPerMaterialOrder ?? 0) * Orders / Cycles);

    /// <summary>Every plan with these counts, and with up to 6 equal orders or cycles per order.</summary>
    public static IEnumerable<TimedPlan> All(Scenario s, int made, int remade)
    {
        int buyers = s.Buyers?.Count ?? 1,
            size = made + remade;
        return from sequence in Enumeration.Sequences(made, remade)
            from code in Enumerable.Range(0, (int)Math.Pow(buyers, size))
            from pauses in Enumerable.Range(0, s.IdleTime == IdleTime.Anywhere ? 1 << (size - 1) : 1)
            where Enumerable.Range(1, size - 1).All(j => sequence[j] == sequence[j - 1] || (pauses >> (j - 1)) % 2 == 0)
            let steps = sequence
                .Select(
                    (kind, j) =>
                        new Step(
                            kind == 'M',
                            code / (int)Math.Pow(buyers, j) % buyers,
                            j == 0 || kind != sequence[j - 1] || (pauses >> (j - 1)) % 2 == 1
                        )
                )
                .ToArray()
            let runs = steps.Count(step => step.StartsRun)
            let mayPause = s.IdleTime == IdleTime.Anywhere && runs > 1 && runs <= (s.MaxRuns ?? 6)
            where
                (mayPause || pauses == 0)
                && steps.DistinctBy(step => (step.IsNew, step.Buyer)).Count() == buyers * sequence.Distinct().Count()
            where s.DeliveryOrder != DeliveryOrder.Blocks || IsInBlocks(steps)
            let hasMaterial = s.MaterialOrderCost is not null && made > 0
            from before in hasMaterial && runs > 1 ? Enumeration.Arrivals(sequence).Cast<int[]?>() : [null]
            from orders in before is not null ? [before.Length]
            : hasMaterial ? Enumerable.Range(1, 6)
            : [0]
            from cycles in Enumerable.Range(1, orders == 1 ? 6 : 1)
            select new TimedPlan(s, steps, before, orders, cycles, mayPause);
    }

    /// <summary>Its cost at the best T. It is infinite without one, and wherever it cannot be below a ceiling.</summary>
    public double Cost(double ceiling)
    {
        var (shortest, longest) = Window();
        double a = FixedCost;
        if (shortest > longest * (1 + 1e-13))
        {
            return double.PositiveInfinity;
        }

        // Without stores and setup times, holding is in proportion to T. With pauses that is a floor for the plan with them.
        double b = Holding(1, bare: true),
            time = Math.Min(Math.Max(Math.Sqrt(a / b), shortest), longest),
            plain = (a / time) + (b * time);
        bool hasSetupTimes = S.SetupTime > 0 || S.RemanufacturingSetupTime > 0,
            isPlain = !hasSetupTimes && Buyers.All(buyer => (buyer.MaxBuyerStock ?? S.MaxBuyerStock) is null);
        if (isPlain || (plain > ceiling && (MayPause || !hasSetupTimes)))
        {
            return isPlain ? plain : double.PositiveInfinity;
        }

        var (low, high) = (Math.Min(longest, Math.Max(shortest, time / 1000)), Math.Min(longest, time * 30));
        double golden = (Math.Sqrt(5) - 1) / 2,
            left = high - (golden * (high - low)),
            right = low + (golden * (high - low)),
            atLeft = At(left),
            atRight = At(right);
        while (high - low > 1e-12 * high)
        {
            (low, high) = atLeft < atRight ? (low, right) : (left, high);
            (left, right, atLeft, atRight) =
                atLeft < atRight
                    ? (high - (golden * (high - low)), left, At(high - (golden * (high - low))), atLeft)
                    : (right, low + (golden * (high - low)), atRight, At(low + (golden * (high - low))));
        }

        return overflow > 1e-7 * S.Demand ? double.PositiveInfinity : Math.Min(atLeft, atRight);

        double At(double cycle) => (a / cycle) + Holding(cycle, bare: false);
    }

    private static bool IsInBlocks(Step[] steps) =>
        Enumerable
            .Range(1, steps.Length - 1)
            .All(j =>
                steps[j].StartsRun
                || steps[j].Buyer == steps[j - 1].Buyer
                || steps[Array.FindLastIndex(steps, j, step => step.StartsRun)..j]
                    .All(step => step.Buyer != steps[j].Buyer)
            );

    private double Size(Step step) =>
        (step.IsNew ? S.Demand - Returns : Returns)
        * Buyers[step.Buyer].Demand
        / S.Demand
        / Steps.Count(other => (other.IsNew, other.Buyer) == (step.IsNew, step.Buyer));

    private double Duration(Step step) => Size(step) / (step.IsNew ? S.ProductionRate : S.RemanufacturingRate)!.Value;

    private double Wait(Step step) => step.StartsRun ? (step.IsNew ? S.SetupTime : S.RemanufacturingSetupTime) ?? 0 : 0;

    private (double Shortest, double Longest) Window()
    {
        double smallestOrder = Before is null
            ? (S.Demand - Returns) / Orders
            : Before
                .Select(
                    (first, order) =>
                        Steps[(first - 1)..(order + 1 < Before.Length ? Before[order + 1] - 1 : Steps.Length)]
                            .Where(step => step.IsNew)
                            .Sum(Size)
                )
                .Min();
        return (
            new[]
            {
                S.FixCycleTime,
                Emitted / S.EmissionsCap,
                Steps.Sum(Wait) / (1 - Steps.Sum(Duration)),
                S.MinMaterialOrder / (S.MaterialPerUnit ?? 1) / (smallestOrder * Cycles),
                Steps.Max(step => (Buyers[step.Buyer].MinShipment ?? S.MinShipment) / Size(step)),
            }.Max()
                ?? 0,
            new[]
            {
                S.FixCycleTime,
                S.MaxCycleTime,
                Steps.Min(step => (Buyers[step.Buyer].MaxShipment ?? S.MaxShipment) / Size(step)),
            }.Min()
                ?? 1e300
        );
    }

    private double Holding(double cycle, bool bare)
    {
        double[] waits = [.. Steps.Select(step => bare ? 0 : Wait(step) / cycle)];
        return cycle * Holding(MayPause ? BestWaits(waits, bare ? 0 : cycle) : waits, bare ? 0 : cycle);
    }

    /// <summary>B, for the waits before the batches as shares of the cycle. Stores count if the cycle is not 0.</summary>
    private double Holding(double[] waits, double cycle)
    {
        var ends = Ends(waits);
        double opening = Math.Max(
            0,
            Enumerable.Range(0, Steps.Length).Max(j => Steps[j].IsNew ? 0 : Remade(j) - (Returns * ends[j]))
        );
        double holding = Linear(ends) + ((S.ReturnsHoldingCost ?? 0) * opening);
        overflow = 0;
        foreach (var (to, buyer) in Buyers.Index())
        {
            double[] levels = [.. Served(to).Select(j => Delivered(j) - (buyer.Demand * ends[j]))];
            double peak = Served(to).Select((j, k) => levels[k] + Size(Steps[j])).Max() - levels.Min();
            holding -= (buyer.BuyerHoldingCost ?? S.BuyerHoldingCost) * levels.Min();
            overflow += Math.Max(0, (peak * (1 - 1e-12)) - ((buyer.MaxBuyerStock ?? S.MaxBuyerStock) / cycle) ?? 0);
        }

        return holding + (Fine * overflow);
    }

    /// <summary>The part of B that is linear in the ends.</summary>
    private double Linear(double[] ends)
    {
        double sum =
                ((S.ReturnsHoldingCost ?? 0) * Returns / 2)
                - Buyers.Sum(buyer => (buyer.BuyerHoldingCost ?? S.BuyerHoldingCost) * buyer.Demand / 2),
            arrival = 0,
            made = S.Demand - Returns;
        double material =
            (made * (Cycles - 1) / 2)
            + (Before is null && Orders > 0 ? made * made / S.ProductionRate!.Value / (2 * Orders) : 0);
        for (int j = 0; j < Steps.Length; j++)
        {
            var (q, t) = (Size(Steps[j]), Duration(Steps[j]));
            arrival = Before?.Contains(j + 1) == true ? ends[j] - t : arrival;
            material += Steps[j].IsNew && Before is not null ? q * (ends[j] - (t / 2) - arrival) : 0;
            sum +=
                (S.VendorHoldingCost * q * t / 2)
                + ((Buyers[Steps[j].Buyer].BuyerHoldingCost ?? S.BuyerHoldingCost) * q * (1 - ends[j]))
                - (Steps[j].IsNew ? 0 : S.ReturnsHoldingCost!.Value * q * (1 - ends[j] + (t / 2)));
        }

        return sum + ((S.MaterialHoldingCost ?? 0) * (S.MaterialPerUnit ?? 1) * material);
    }

    private double[] BestWaits(double[] least, double cycle)
    {
        using var program = Solver.CreateSolver("GLOP");
        var (objective, tight) = (program.Objective(), Ends(new double[Steps.Length]));
        var waits = Steps
            .Select(
                (step, j) =>
                    Add(
                        least[j],
                        step.StartsRun && j > 0 ? 1 : least[j],
                        Linear([.. tight.Select((end, k) => end + (k >= j ? 1 : 0))]) - Linear(tight)
                    )
            )
            .ToArray();
        Require(Steps.Length - 1, -1, Math.Min(-least.Sum(), tight[^1] - 1));
        var returns = Add(0, 1e15, S.ReturnsHoldingCost ?? 0);
        foreach (int j in Enumerable.Range(0, Steps.Length).Where(j => !Steps[j].IsNew))
        {
            Require(j, Returns, Remade(j) - (Returns * tight[j])).SetCoefficient(returns, 1);
        }

        foreach (var (to, buyer) in Buyers.Index())
        {
            Variable opening = Add(0, 1e15, buyer.BuyerHoldingCost ?? S.BuyerHoldingCost),
                excess = Add(0, 1e15, Fine);
            foreach (int j in Served(to))
            {
                Require(j, -buyer.Demand, (buyer.Demand * tight[j]) - Delivered(j)).SetCoefficient(opening, 1);
                var fits = Require(
                    j,
                    buyer.Demand,
                    Delivered(j)
                        + Size(Steps[j])
                        - (buyer.Demand * tight[j])
                        - ((buyer.MaxBuyerStock ?? S.MaxBuyerStock) / cycle ?? double.PositiveInfinity)
                );
                fits.SetCoefficient(opening, -1);
                fits.SetCoefficient(excess, 1);
            }
        }

        return program.Solve() == Solver.ResultStatus.OPTIMAL ? [.. waits.Select(wait => wait.SolutionValue())] : least;

        Variable Add(double low, double high, double cost)
        {
            var variable = program.MakeNumVar(low, high == 1e15 ? double.PositiveInfinity : high, "");
            objective.SetCoefficient(variable, cost);
            return variable;
        }

        Constraint Require(int upTo, double weight, double atLeast)
        {
            var rule = program.MakeConstraint(atLeast, double.PositiveInfinity);
            Array.ForEach(waits[..(upTo + 1)], wait => rule.SetCoefficient(wait, weight));
            return rule;
        }
    }

    private double[] Ends(double[] waits)
    {
        double time = 0;
        return [.. Steps.Select((step, j) => time += waits[j] + Duration(step))];
    }

    private IEnumerable<int> Served(int buyer) => Enumerable.Range(0, Steps.Length).Where(j => Steps[j].Buyer == buyer);

    private double Delivered(int before) => Steps[..before].Where(step => step.Buyer == Steps[before].Buyer).Sum(Size);

    private double Remade(int upTo) => Steps[..(upTo + 1)].Where(step => !step.IsNew).Sum(Size);
}
