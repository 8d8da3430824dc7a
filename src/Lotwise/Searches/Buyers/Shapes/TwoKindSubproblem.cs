using System.Numerics;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// One buyer's part of the relaxation in <see cref="FamilyPricing"/>: the least that it pays for its stock and for the
/// line's time, with given batches of both kinds.
/// </summary>
/// <remarks>
/// <para>
/// Take a buyer with the demand D, whose opening stock runs out at Z in a cycle of length 1. A batch is <i>due</i> when
/// the opening stock and the batches before it are used up. On average all units are used at Z + 1/2, so the buyer
/// holds D·(Z + 1/2 − the mean time at which its units come). Here a unit comes in the middle of its batch. The caller
/// corrects for the rest of the batch's time, in which the unit is at the vendor.
/// </para>
/// <para><b>Claim.</b> No times of the batches that avoid a shortage cost less than <see cref="Cost"/>.</para>
/// <para>
/// <b>Argument.</b> Let the buyer's batches overlap, which only adds choices. Each then takes its own best end before
/// it is due, and that time depends only on Z and on how many batches of each kind come before it. So for a given Z the
/// best order is a shortest path through these pairs of numbers, the <i>states</i>. Z is tried period by period. Its
/// cost is rounded down and the due times are rounded up, so the grid can only lower the result.
/// </para>
/// <para><b>In the literature.</b> This is dynamic programming for the merging of two chains of jobs.</para>
/// </remarks>
internal sealed class TwoKindSubproblem(SearchState search)
{
    /// <summary>
    /// This many values of Z, a <i>group</i>, are tried side by side. It divides the number of periods, and every
    /// length of a vector divides it.
    /// </summary>
    private const int GroupSize = 32;

    private const int StatesPerStep = 2;

    /// <summary>By state and by Z within a group: the least cost of the batches so far.</summary>
    private double[] costs = [];

    /// <summary>By state: the periods from Z until the next batch is due.</summary>
    private int[] delays = [];

    /// <summary>The bound on the buyer's holding cost plus the price of its time.</summary>
    public double Cost(PricedLine line, ChainBuyer buyer, DueBatches made, DueBatches remade) =>
        Solve(line, buyer, made, remade).Cost;

    /// <summary>Adds the buyer's best choice of times to the load of the line.</summary>
    public void AddLoad(PricedLine line, ChainBuyer buyer, DueBatches made, DueBatches remade, LinePrices prices)
    {
        var best = Solve(line, buyer, made, remade);
        if (!double.IsFinite(best.Cost))
        {
            return;
        }

        int place = (best.RunsOut - 1) % GroupSize;
        FillGroup(made, remade, best.RunsOut - place);
        int row = remade.Count + 1;
        int state = StateCount(made, remade) - 1;
        while (state > 0)
        {
            bool lastIsNew = state >= row && CostAfter(state - row, made) == costs[(state * GroupSize) + place];
            var batches = lastIsNew ? made : remade;
            state -= lastIsNew ? row : 1;
            double end = batches.EndIfDue[best.RunsOut + delays[state]];
            prices.AddLoad(Math.Max(0, end - batches.Duration), end);
        }

        double CostAfter(int before, DueBatches next) =>
            costs[(before * GroupSize) + place] + next.CostIfDue[best.RunsOut + delays[before]];
    }

    private static int StateCount(DueBatches made, DueBatches remade) => (made.Count + 1) * (remade.Count + 1);

    private Solution Solve(PricedLine line, ChainBuyer buyer, DueBatches made, DueBatches remade)
    {
        SetDelays(made, remade, line.Periods);
        double holdingPerPeriod = buyer.Holding * buyer.Demand * line.PeriodLength;
        double leastForBatches = made.CostIfNeverDue + remade.CostIfNeverDue;
        int lastState = StateCount(made, remade) - 1;
        var best = new Solution(double.PositiveInfinity, line.Periods);
        for (int first = 1; first <= line.Periods; first += GroupSize)
        {
            if ((holdingPerPeriod * (first - 1)) + leastForBatches >= best.Cost)
            {
                // More opening stock costs more than later due times can save.
                break;
            }

            FillGroup(made, remade, first);
            for (int place = 0; place < GroupSize; place++)
            {
                double cost = (holdingPerPeriod * (first + place - 1)) + costs[(lastState * GroupSize) + place];
                if (cost < best.Cost)
                {
                    best = new Solution(cost, first + place);
                }
            }
        }

        return best with
        {
            Cost = best.Cost + (buyer.Holding * buyer.Demand / 2),
        };
    }

    private void SetDelays(DueBatches made, DueBatches remade, int periods)
    {
        int states = StateCount(made, remade);
        if (delays.Length < states)
        {
            delays = new int[2 * states];
            costs = new double[2 * states * GroupSize];
        }

        int state = 0;
        for (int madeSoFar = 0; madeSoFar <= made.Count; madeSoFar++)
        {
            for (int remadeSoFar = 0; remadeSoFar <= remade.Count; remadeSoFar++)
            {
                double covered = (madeSoFar * made.Lasts) + (remadeSoFar * remade.Lasts);
                delays[state] = (int)Math.Min(periods, Math.Ceiling(covered + made.Delay + remade.Delay));
                state++;
            }
        }
    }

    /// <summary>
    /// Finds the shortest paths for a group of Z. The first state has no batches, and always costs 0.
    /// </summary>
    private void FillGroup(DueBatches made, DueBatches remade, int firstRunsOut)
    {
        int row = remade.Count + 1;
        int states = StateCount(made, remade);
        search.Spend(1 + (states / StatesPerStep));
        for (int state = 1; state < states; state++)
        {
            // On the edges only one kind can have come last, and it stands in for the other.
            bool mayEndNew = state >= row;
            bool mayEndRemade = state % row > 0;
            var one = mayEndNew ? new Move(state - row, made) : new Move(state - 1, remade);
            var other = mayEndRemade ? new Move(state - 1, remade) : one;
            TakeCheaper(state, one, other, firstRunsOut);
        }
    }

    private void TakeCheaper(int state, Move one, Move other, int firstRunsOut)
    {
        int oneDue = firstRunsOut + delays[one.From];
        int otherDue = firstRunsOut + delays[other.From];
        for (int place = 0; place < GroupSize; place += Vector<double>.Count)
        {
            var byOne = CostsAt(one.From, place) + new Vector<double>(one.Batches.CostIfDue, oneDue + place);
            var byOther = CostsAt(other.From, place) + new Vector<double>(other.Batches.CostIfDue, otherDue + place);
            Vector.Min(byOne, byOther).CopyTo(costs, (state * GroupSize) + place);
        }
    }

    private Vector<double> CostsAt(int state, int place) => new(costs, (state * GroupSize) + place);

    /// <summary>One more batch after some state.</summary>
    private readonly record struct Move(int From, DueBatches Batches);

    /// <summary>The least cost, and the period at whose end the opening stock then runs out.</summary>
    private readonly record struct Solution(double Cost, int RunsOut);
}
