using Google.OrTools.LinearSolver;

namespace Lotwise.Benchmarks.Peers;

/// <summary>
/// The peer's mixed-integer linear program for given batch counts and a given cycle time. It is written from the
/// model's formulas, and shares no code with Lotwise.
/// </summary>
/// <remarks>
/// <para>
/// For each new batch i, from 0, an integer Before(i) counts the remanufactured batches before it. All stocks are
/// linear in these integers. Binaries tell where the run changes, and where material arrives.
/// </para>
/// <para>
/// Gap i lies before new batch i, and the last gap after all new batches. It holds the remanufactured batches from
/// Before(i − 1) to Before(i). Here Before(−1) is 0, and Before of the last gap is all remanufactured batches.
/// </para>
/// <para>Stocks are for a cycle of length 1. The order of variables and constraints affects the solvers' times.</para>
/// </remarks>
internal sealed class SequenceProgram
{
    /// <summary>A smaller coefficient is what rounding has left of a 0.</summary>
    private const double SmallestCoefficient = 1e-9;

    private readonly Solver program;
    private readonly Objective objective;
    private readonly PeerBatches batches;
    private readonly PeerBatches.Kind made;
    private readonly PeerBatches.Kind remade;
    private readonly double cycleTime;

    /// <summary>For each new batch, the number of remanufactured batches before it.</summary>
    private readonly Variable[] before;

    /// <summary>For each gap, whether it holds a remanufacturing run.</summary>
    private readonly Variable[] hasRun;

    /// <summary>For each new batch, whether material arrives as it starts.</summary>
    private readonly Variable[] hasOrder;

    /// <summary>For each new batch, the remanufactured batches that its material has waited through.</summary>
    private readonly Variable[] waited;
    private readonly Variable buyerOpening;
    private readonly Variable returnsOpening;

    private SequenceProgram(Solver program, PeerBatches batches, double cycleTime)
    {
        this.program = program;
        this.batches = batches;
        this.cycleTime = cycleTime;
        made = batches.New;
        remade = batches.Remanufactured;
        before = program.MakeIntVarArray(made.Count, 0, remade.Count);
        hasRun = program.MakeBoolVarArray(made.Count + 1);
        hasOrder = program.MakeBoolVarArray(made.Count);
        waited = program.MakeNumVarArray(made.Count, 0, remade.Count);
        buyerOpening = program.MakeNumVar(0, double.PositiveInfinity, "");
        returnsOpening = program.MakeNumVar(0, double.PositiveInfinity, "");
        objective = program.Objective();
    }

    /// <summary>The plan that is the cheapest at a cycle time.</summary>
    public static PeerPlan Solve(PeerBatches batches, PeerSolver solver, double cycleTime)
    {
        using var program = solver.CreateProgram();
        return new SequenceProgram(program, batches, cycleTime).BuildAndSolve(solver);
    }

    private PeerPlan BuildAndSolve(PeerSolver solver)
    {
        objective.SetCoefficient(buyerOpening, batches.BuyerHolding * cycleTime);
        objective.SetCoefficient(returnsOpening, batches.ReturnsHolding * cycleTime);
        for (int gap = 0; gap <= made.Count; gap++)
        {
            AddRunOfGap(gap);
            AddStocksOfGap(gap);
        }

        for (int batch = 0; batch < made.Count; batch++)
        {
            AddNewBatch(batch);
        }

        int cyclesOfSingleOrder = Enumerable.Range(1, PeerBatches.MostCycles).MinBy(CostOfOrderThatLasts);
        AddOrders(cyclesOfSingleOrder);
        solver.Solve(program);
        return PriceSolution(cyclesOfSingleOrder);
    }

    /// <summary>A gap holds a run exactly if it holds a batch.</summary>
    private void AddRunOfGap(int gap)
    {
        // A run between two new batches also makes the later one pay a setup.
        bool splitsNewRun = gap > 0 && gap < made.Count;
        double setupCost = splitsNewRun ? remade.SetupCost + made.SetupCost : remade.SetupCost;
        objective.SetCoefficient(hasRun[gap], setupCost / cycleTime);

        var runNeedsBatch = Require(gap, atEnd: 1, atStart: -1, atLeast: 0);
        AddTerm(runNeedsBatch, hasRun[gap], -1);

        var batchesNeedRun = Require(gap, atEnd: -1, atStart: 1, atLeast: 0);
        AddTerm(batchesNeedRun, hasRun[gap], remade.Count);
    }

    /// <summary>Neither the buyer nor the returns run short during the run in a gap.</summary>
    private void AddStocksOfGap(int gap)
    {
        // The buyer's stock is lowest at the first batch of a run that is faster than demand, and else at the last.
        double surplus = batches.Surplus(remade);
        double fromNewBatches = gap * batches.Surplus(made);
        var buyerIsSupplied = Require(gap, atEnd: Math.Min(0, surplus), atStart: Math.Max(0, surplus), -fromNewBatches);
        AddTerm(buyerIsSupplied, buyerOpening, 1);
        AddTerm(buyerIsSupplied, hasRun[gap], -Math.Min(remade.Size, batches.Demand * remade.Time));

        // The returns are lowest at the end of the run.
        double changePerBatch = (batches.Returns * remade.Time) - remade.Size;
        double duringNewBatches = gap * batches.Returns * made.Time;
        var returnsSuffice = Require(gap, atEnd: changePerBatch, atStart: 0, -duringNewBatches);
        AddTerm(returnsSuffice, returnsOpening, 1);
    }

    private void AddNewBatch(int batch)
    {
        // This is what the holding cost changes by when one more remanufactured batch comes before this one.
        double atBuyer = batches.BuyerHolding * ((remade.Size * made.Time) - (made.Size * remade.Time));
        double savedOnReturns = batches.ReturnsHolding * remade.Size * made.Time;
        objective.SetCoefficient(before[batch], (atBuyer - savedOnReturns) * cycleTime);
        objective.SetCoefficient(waited[batch], batches.MaterialHolding * made.Size * remade.Time * cycleTime);

        // The buyer's stock must cover the demand while the batch is made.
        double shortage = (batches.Demand * made.Time) - (batch * batches.Surplus(made));
        var buyerIsSupplied = Require(batch, atEnd: batches.Surplus(remade), atStart: 0, shortage);
        AddTerm(buyerIsSupplied, buyerOpening, 1);

        if (batch > 0)
        {
            // Without an order of its own, its material waits as long as the last batch's, and through the gap too.
            var materialWaits = Require(batch, atEnd: -1, atStart: 1, atLeast: 0);
            AddTerm(materialWaits, waited[batch], 1);
            AddTerm(materialWaits, waited[batch - 1], -1);
            AddTerm(materialWaits, hasOrder[batch], remade.Count);
        }
    }

    /// <summary>
    /// The orders are a path over the new batches, with an arc from the first batch of each order to that of the next.
    /// That makes their holding cost while in use exact even in the linear relaxation.
    /// </summary>
    private void AddOrders(int cyclesOfSingleOrder)
    {
        hasOrder[0].SetLb(1);
        var leavingAt = Array.ConvertAll(hasOrder, ArcsAddUpTo);
        var arrivingAfter = Array.ConvertAll(hasOrder[1..], ArcsAddUpTo);
        for (int first = 0; first < made.Count; first++)
        {
            for (int last = first; last < made.Count; last++)
            {
                int size = last - first + 1;
                int cycles = size == made.Count ? cyclesOfSingleOrder : 1;
                var arc = program.MakeNumVar(0, 1, "");
                objective.SetCoefficient(arc, CostOfOrder(size, cycles));
                leavingAt[first].SetCoefficient(arc, 1);
                if (last < arrivingAfter.Length)
                {
                    arrivingAfter[last].SetCoefficient(arc, 1);
                }
            }
        }
    }

    /// <summary>A constraint that the arcs which are added to it later add up to a variable.</summary>
    private Constraint ArcsAddUpTo(Variable order)
    {
        var constraint = program.MakeConstraint(0, 0);
        constraint.SetCoefficient(order, -1);
        return constraint;
    }

    /// <summary>The cost per time of an order for some batches in each of some cycles, without its waiting.</summary>
    private double CostOfOrder(int size, int cycles)
    {
        double whileInUse = batches.MaterialHolding * made.Size * made.Time * size * size / 2;
        double holding = whileInUse + batches.HoldingForLaterCycles(cycles);
        return (batches.OrderCost / cycles / cycleTime) + (holding * cycleTime);
    }

    /// <summary>The part of a single order's cost that depends on the cycles that it lasts.</summary>
    private double CostOfOrderThatLasts(int cycles) => CostOfOrder(size: 0, cycles);

    /// <summary>Adds: atEnd·Before(gap) + atStart·Before(gap − 1) + the terms that are added later ≥ atLeast.</summary>
    private Constraint Require(int gap, double atEnd, double atStart, double atLeast)
    {
        bool isLastGap = gap == made.Count;
        double constant = isLastGap ? atEnd * remade.Count : 0;
        var constraint = program.MakeConstraint(atLeast - constant, double.PositiveInfinity);
        if (!isLastGap)
        {
            AddTerm(constraint, before[gap], atEnd);
        }

        if (gap > 0)
        {
            AddTerm(constraint, before[gap - 1], atStart);
        }

        return constraint;
    }

    private static void AddTerm(Constraint constraint, Variable variable, double coefficient) =>
        constraint.SetCoefficient(variable, Math.Abs(coefficient) < SmallestCoefficient ? 0 : coefficient);

    private PeerPlan PriceSolution(int cyclesOfSingleOrder)
    {
        int[] remanufacturedBefore = Array.ConvertAll(before, count => (int)Math.Round(count.SolutionValue()));
        bool[] orders = Array.ConvertAll(hasOrder, order => order.SolutionValue() > 0.5);
        int cycles = orders.Count(arrives => arrives) == 1 ? cyclesOfSingleOrder : 1;
        return PeerPricing.Price(batches, remanufacturedBefore, orders, cycles);
    }
}
