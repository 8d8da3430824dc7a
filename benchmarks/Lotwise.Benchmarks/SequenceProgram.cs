using Google.OrTools.LinearSolver;

namespace Lotwise.Benchmarks;

/// <summary>A and B of a plan.</summary>
internal readonly record struct PeerPlan(double Fixed, double Holding)
{
    public double CycleTime => Math.Sqrt(Fixed / Holding);

    public double Cost => 2 * Math.Sqrt(Fixed * Holding);
}

/// <summary>
/// The peer's MILP for given batch counts and cycle time. For each new batch it has an integer for the remanufactured batches
/// before it, in which all stocks are linear, and binaries for a change of run and a material order. It is written from the
/// model's formulas and shares no code with Lotwise.
/// </summary>
internal sealed class SequenceProgram
{
    private const int MostCycles = 50;

    private readonly int made,
        remade;
    private readonly double demand,
        returns,
        newSize,
        remadeSize,
        newTime,
        remadeTime;
    private readonly double shipment,
        newSetup,
        remadeSetup,
        orderCost,
        vendorHolding,
        buyerHolding,
        returnsHolding,
        materialHolding;

    public SequenceProgram(Scenario s, int newBatches, int remanufacturedBatches)
    {
        (made, remade, demand, returns) = (newBatches, remanufacturedBatches, s.Demand, s.Returns ?? 0);
        (newSize, remadeSize) = ((demand - returns) / made, returns / remade);
        (newTime, remadeTime) = (newSize / (s.ProductionRate ?? 0), remadeSize / (s.RemanufacturingRate ?? 0));
        (shipment, newSetup, remadeSetup, orderCost) = (
            s.ShipmentCost,
            s.SetupCost ?? 0,
            s.RemanufacturingSetupCost ?? 0,
            s.MaterialOrderCost ?? 0
        );
        (vendorHolding, buyerHolding, returnsHolding, materialHolding) = (
            s.VendorHoldingCost,
            s.BuyerHoldingCost,
            s.ReturnsHoldingCost ?? 0,
            s.MaterialHoldingCost ?? 0
        );
    }

    /// <summary>The best plan with one run of each kind and even orders.</summary>
    public PeerPlan BestOfTwoRuns() =>
        (
            from before in new[] { 0, remade }
            from orders in Enumerable.Range(1, made)
            from cycles in Enumerable.Range(1, orders == 1 ? MostCycles : 1)
            select Price(
                [.. Enumerable.Repeat(before, made)],
                [.. Enumerable.Range(0, made).Select(batch => batch * orders % made < orders)],
                cycles
            )
        ).MinBy(plan => plan.Cost);

    public PeerPlan Solve(string solverName, double time)
    {
        using var solver = Solver.CreateSolver(solverName);
        var before = solver.MakeIntVarArray(made, 0, remade);
        var breaks = solver.MakeBoolVarArray(made + 1);
        var orders = solver.MakeBoolVarArray(made);
        var waited = solver.MakeNumVarArray(made, 0, remade);
        Variable opening = solver.MakeNumVar(0, double.PositiveInfinity, ""),
            returnsOpening = solver.MakeNumVar(0, double.PositiveInfinity, "");
        var objective = solver.Objective();
        objective.SetCoefficient(opening, buyerHolding * time);
        objective.SetCoefficient(returnsOpening, returnsHolding * time);

        // Gap i lies before new batch i, and the last one after all. It holds the remanufactured batches from Count(i - 1) to Count(i).
        double newGain = newSize - (demand * newTime),
            remadeGain = remadeSize - (demand * remadeTime);
        for (int gap = 0; gap <= made; gap++)
        {
            objective.SetCoefficient(breaks[gap], (remadeSetup + (gap > 0 && gap < made ? newSetup : 0)) / time);
            AtLeast(0, gap, 1, -1, (breaks[gap], -1));
            AtLeast(0, gap, -1, 1, (breaks[gap], remade));
            AtLeast(
                -gap * newGain,
                gap,
                remadeGain > 0 ? 0 : remadeGain,
                remadeGain > 0 ? remadeGain : 0,
                (opening, 1),
                (breaks[gap], -Math.Min(remadeSize, demand * remadeTime))
            );
            AtLeast(-gap * returns * newTime, gap, (returns * remadeTime) - remadeSize, 0, (returnsOpening, 1));
        }

        for (int batch = 0; batch < made; batch++)
        {
            objective.SetCoefficient(
                before[batch],
                (
                    (buyerHolding * ((remadeSize * newTime) - (newSize * remadeTime)))
                    - (returnsHolding * remadeSize * newTime)
                ) * time
            );
            objective.SetCoefficient(waited[batch], materialHolding * newSize * remadeTime * time);
            AtLeast((demand * newTime) - (batch * newGain), batch, remadeGain, 0, (opening, 1));
            if (batch > 0)
            {
                AtLeast(0, batch, -1, 1, (waited[batch], 1), (waited[batch - 1], -1), (orders[batch], remade));
            }
        }

        int cycles = Enumerable
            .Range(1, MostCycles)
            .MinBy(count => (orderCost / count / time) + (Reserve(count) * time));
        AddOrders(solver, orders, time, cycles);
        PeerSolvers.Run(solver, solverName);
        bool[] ordered = Array.ConvertAll(orders, order => order.SolutionValue() > 0.5);
        return Price(
            Array.ConvertAll(before, count => (int)Math.Round(count.SolutionValue())),
            ordered,
            ordered.Count(order => order) == 1 ? cycles : 1
        );

        // terms + here·Count(gap) + previous·Count(gap - 1) ≥ least
        void AtLeast(
            double least,
            int gap,
            double here,
            double previous,
            params (Variable Variable, double Factor)[] terms
        )
        {
            var constraint = solver.MakeConstraint(least - (gap == made ? here * remade : 0), double.PositiveInfinity);
            foreach (
                var (variable, factor) in terms
                    .Concat(gap < made ? [(before[gap], here)] : [])
                    .Concat(gap > 0 ? [(before[gap - 1], previous)] : [])
            )
            {
                constraint.SetCoefficient(variable, Math.Abs(factor) < 1e-9 ? 0 : factor);
            }
        }
    }

    /// <summary>The orders are a path over the new batches, so that their holding while in use is exact in the relaxation.</summary>
    private void AddOrders(Solver solver, Variable[] orders, double time, int cycles)
    {
        orders[0].SetLb(1);
        var leaving = Array.ConvertAll(orders, Matching);
        var arriving = Array.ConvertAll(orders[1..], Matching);
        for (int first = 0; first < made; first++)
        {
            for (int size = 1; first + size <= made; size++)
            {
                var arc = solver.MakeNumVar(0, 1, "");
                int lasts = size == made ? cycles : 1;
                solver
                    .Objective()
                    .SetCoefficient(
                        arc,
                        (orderCost / lasts / time)
                            + (((materialHolding * newSize * newTime * size * size / 2) + Reserve(lasts)) * time)
                    );
                leaving[first].SetCoefficient(arc, 1);
                arriving.ElementAtOrDefault(first + size - 1)?.SetCoefficient(arc, 1);
            }
        }

        Constraint Matching(Variable order)
        {
            var constraint = solver.MakeConstraint(0, 0);
            constraint.SetCoefficient(order, -1);
            return constraint;
        }
    }

    private double Reserve(int cycles) => materialHolding * (demand - returns) * (cycles - 1) / 2;

    private PeerPlan Price(int[] before, bool[] ordered, int cycles)
    {
        double fixedCost = 0,
            holding = Reserve(cycles),
            time = 0,
            arrival = 0,
            opening = 0,
            returnsOpening = 0;
        bool? wasNew = null;
        for (int done = 0, redone = 0; done + redone < made + remade; )
        {
            bool isNew = done < made && redone == before[done];
            var (size, duration) = isNew ? (newSize, newTime) : (remadeSize, remadeTime);
            arrival = isNew && ordered[done] ? time : arrival;
            fixedCost +=
                shipment
                + (
                    isNew == wasNew ? 0
                    : isNew ? newSetup
                    : remadeSetup
                )
                + (isNew && ordered[done] ? orderCost / cycles : 0);
            time += duration;
            opening = Math.Max(opening, (demand * time) - (done * newSize) - (redone * remadeSize));
            (done, redone, wasNew) = (done + (isNew ? 1 : 0), redone + (isNew ? 0 : 1), isNew);
            returnsOpening = Math.Max(returnsOpening, (redone * remadeSize) - (returns * time));
            double middle = time - (duration / 2);
            holding +=
                size
                * (
                    (vendorHolding * duration / 2)
                    + (buyerHolding * (1 - time))
                    + (isNew ? materialHolding * (middle - arrival) : returnsHolding * (middle - 1))
                );
        }

        return new(
            fixedCost,
            holding + (buyerHolding * (opening - (demand / 2))) + (returnsHolding * (returnsOpening + (returns / 2)))
        );
    }
}
