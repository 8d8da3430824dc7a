using Google.OrTools.LinearSolver;

namespace Lotwise.Tests.Support;

/// <summary>
/// The linear program that chooses the pauses of a <see cref="TimedPlan"/>, solved by GLOP. Its variables are the wait
/// before each batch, the opening stocks, and the overflow of each store. All are for a cycle of length 1.
/// </summary>
internal sealed class PauseProgram
{
    private readonly Solver solver;
    private readonly TimedPlan plan;
    private readonly TimedStocks stocks;
    private readonly List<Variable> waits = [];

    /// <summary>The end of each batch if none waits. Its real end is later by all the waits up to its own.</summary>
    private readonly double[] earliestEnds;

    private PauseProgram(Solver solver, TimedPlan plan, TimedStocks stocks)
    {
        this.solver = solver;
        this.plan = plan;
        this.stocks = stocks;
        earliestEnds = stocks.Ends(new double[plan.Steps.Length]);
    }

    /// <summary>The waits with the least holding cost, or the least waits if the program has no optimum.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="stocks">Its stocks.</param>
    /// <param name="leastWaits">The time that each batch must wait for its setup.</param>
    /// <param name="cycleTime">The T at which the stores count, or null to leave them out.</param>
    public static double[] BestWaits(TimedPlan plan, TimedStocks stocks, double[] leastWaits, double? cycleTime)
    {
        using var solver = Solver.CreateSolver("GLOP");
        var program = new PauseProgram(solver, plan, stocks);
        program.AddWaits(leastWaits);
        program.AddReturns();
        for (int buyer = 0; buyer < plan.Buyers.Length; buyer++)
        {
            program.AddBuyer(buyer, cycleTime);
        }

        if (solver.Solve() != Solver.ResultStatus.OPTIMAL)
        {
            return leastWaits;
        }

        return [.. program.waits.Select(wait => wait.SolutionValue())];
    }

    private void AddWaits(double[] leastWaits)
    {
        for (int place = 0; place < leastWaits.Length; place++)
        {
            // The line pauses only between runs. A pause before the first would just shift the whole cycle.
            bool mayPause = place > 0 && plan.Steps[place].StartsRun;
            double longest = mayPause ? 1 : leastWaits[place];
            waits.Add(AddVariable(CostOfWaitingAt(place), leastWaits[place], longest));
        }

        // The waits must fit into the idle time. The least waits always may, even if rounding says otherwise.
        double mostWaiting = Math.Max(leastWaits.Sum(), 1 - earliestEnds[^1]);
        Require(waitsUpTo: waits.Count - 1, factor: -1, atLeast: -mostWaiting);
    }

    /// <summary>A wait delays this and all later batches. The cost is linear, so a delay of 1 is its slope.</summary>
    private double CostOfWaitingAt(int place)
    {
        double[] delayedEnds = [.. earliestEnds[..place], .. earliestEnds[place..].Select(end => end + 1)];
        return stocks.HoldingWithoutOpeningStocks(delayedEnds) - stocks.HoldingWithoutOpeningStocks(earliestEnds);
    }

    /// <summary>The opening stock of returns, and those that come in, must cover each remanufactured batch.</summary>
    private void AddReturns()
    {
        var opening = AddVariable(stocks.ReturnsHoldingCost);
        foreach (int place in stocks.RemanufacturedPlaces())
        {
            double shortage = stocks.RemanufacturedBy(place) - (plan.Returns * earliestEnds[place]);
            var noShortage = Require(place, plan.Returns, shortage);
            noShortage.SetCoefficient(opening, 1);
        }
    }

    /// <summary>A buyer's stock must last until each delivery, and fit its store afterwards or overflow.</summary>
    private void AddBuyer(int index, double? cycleTime)
    {
        var buyer = plan.Buyers[index];
        var opening = AddVariable(buyer.BuyerHoldingCost!.Value);
        var overflow = AddVariable(TimedStocks.OverflowPenalty);
        foreach (int place in stocks.PlacesOfBuyer(index))
        {
            double used = buyer.Demand * earliestEnds[place];
            double delivered = stocks.DeliveredBefore(place);
            var noShortage = Require(place, -buyer.Demand, used - delivered);
            noShortage.SetCoefficient(opening, 1);

            double afterDelivery = delivered + plan.Size(plan.Steps[place]) - used;
            var fitsStore = Require(place, buyer.Demand, afterDelivery - TimedStocks.Store(buyer, cycleTime));
            fitsStore.SetCoefficient(opening, -1);
            fitsStore.SetCoefficient(overflow, 1);
        }
    }

    private Variable AddVariable(double cost, double low = 0, double high = double.PositiveInfinity)
    {
        var variable = solver.MakeNumVar(low, high, "");
        solver.Objective().SetCoefficient(variable, cost);
        return variable;
    }

    /// <summary>Adds: factor·(the waits up to a place) + any terms that the caller sets ≥ atLeast.</summary>
    private Constraint Require(int waitsUpTo, double factor, double atLeast)
    {
        var constraint = solver.MakeConstraint(atLeast, double.PositiveInfinity);
        foreach (var wait in waits[..(waitsUpTo + 1)])
        {
            constraint.SetCoefficient(wait, factor);
        }

        return constraint;
    }
}
