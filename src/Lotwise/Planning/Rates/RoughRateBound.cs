using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Buyers;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Planning;

/// <summary>
/// A lower bound on the cycle's cost at all remanufactured rates of an interval. It needs no search, and it holds with
/// any buyers, pauses and setup times.
/// </summary>
/// <remarks>
/// <para>Claim: no plan in the interval is cheaper than one in which every term is at its own least.</para>
/// <para>
/// Argument: the cost is at least a sum of terms for the material orders, the runs, and each buyer's batches of each
/// kind. Each term has the form a/t + b·t, where t is the time from one such event to the next, a is its fixed cost and
/// b is its holding. Let each t be chosen freely, which allows fractional counts. The term is then 2√(a·b). Take each
/// holding at the end of the interval where it is lower.
/// </para>
/// <para>Name: a continuous relaxation into independent economic order quantity (EOQ) problems.</para>
/// </remarks>
internal sealed class RoughRateBound
{
    private readonly Chain atMiddle;
    private readonly Chain atLow;
    private readonly Chain atHigh;
    private readonly bool mayPause;

    private RoughRateBound(Scenario scenario, RateInterval rates)
    {
        atMiddle = new(RemanufacturingRange.At(scenario, rates.Middle));
        atLow = new(RemanufacturingRange.At(scenario, rates.Low));
        atHigh = new(RemanufacturingRange.At(scenario, rates.High));
        mayPause = scenario.MayPause;
    }

    /// <summary>What one buyer's batches of one kind add to the holding, if there is one of them in a cycle.</summary>
    private delegate double BatchHolding(Chain chain, ChainBuyer buyer, BatchKind kind);

    public static double Of(Scenario scenario, RateInterval rates) => new RoughRateBound(scenario, rates).Value();

    private double Value()
    {
        // The least material is used where the most is remanufactured.
        double material = 2 * Math.Sqrt(atMiddle.OrderCost * atHigh.MaterialInUse);

        // There are several valid ways to split the finished stock between runs and batches. The best of them counts.
        double pooled = Math.Max(WithPooledStock(0), WithPooledStock(BuyerBounds.MostPooled(atMiddle)));
        return material + Math.Max(WithOneBuyer(), pooled);
    }

    /// <summary>
    /// Charges the runs with the whole holding cost of a single buyer. Gives 0 where that is not valid.
    /// </summary>
    private double WithOneBuyer()
    {
        bool isValid = atMiddle.Buyers.Length == 1 && atMiddle.Kinds.All(kind => Pattern.Batching(atMiddle, kind) >= 0);
        if (!isValid)
        {
            return 0;
        }

        return RunsAndBatches(atMiddle.BuyerHolding, (chain, _, kind) => Pattern.Batching(chain, kind));
    }

    /// <summary>
    /// Charges the runs with a holding cost that all finished stock bears, and the batches with the rest.
    /// </summary>
    private double WithPooledStock(double pooledHolding) =>
        RunsAndBatches(pooledHolding, (chain, buyer, kind) => BuyerBounds.Batches(chain, buyer, kind, pooledHolding));

    private double RunsAndBatches(double finishedHolding, BatchHolding batchHolding)
    {
        double batches = atMiddle.Kinds.Sum(kind => HalfOfBatches(kind, batchHolding));
        return 2 * (HalfOfRuns(finishedHolding) + batches);
    }

    /// <summary>The sum of √(a·b) over the runs of both kinds.</summary>
    private double HalfOfRuns(double finishedHolding)
    {
        var newRuns = new RunTerm(atMiddle.New.SetupCost, LeastTriangle(BatchKind.New, finishedHolding));
        double otherHolding = LeastTriangle(BatchKind.Remanufactured, finishedHolding);
        return RunTerm.HalfOfBoth(newRuns, new RunTerm(atMiddle.Remanufacturing.SetupCost, otherHolding), mayPause);
    }

    /// <summary>The sum of √(a·b) over each buyer's batches of one kind.</summary>
    private double HalfOfBatches(BatchKind kind, BatchHolding batchHolding)
    {
        double sum = 0;
        foreach (var buyer in atMiddle.Buyers)
        {
            double holding = Math.Min(batchHolding(atLow, buyer, kind), batchHolding(atHigh, buyer, kind));
            sum += Math.Sqrt(buyer.ShipmentCost * Math.Max(0, holding));
        }

        return sum;
    }

    private double LeastTriangle(BatchKind kind, double finishedHolding) =>
        Math.Min(atLow.Triangle(kind, finishedHolding), atHigh.Triangle(kind, finishedHolding));
}
