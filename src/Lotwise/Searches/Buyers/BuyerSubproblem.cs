namespace Lotwise.Searches.Buyers;

/// <summary>The least that one buyer pays for its stock and for the line's time, if it may have any moments of the run at their prices.</summary>
/// <remarks>
/// At T = 1, a buyer whose opening stock runs out at Z, and whose n batches end at e, holds D·(Z + 1/2 − mean e). Its batch k, from 0, is due at
/// Z + k/n. For a given Z each batch takes its own best end before it is due. Z is tried step by step: its cost is rounded down, and what is due is rounded up.
/// </remarks>
internal sealed class BuyerSubproblem(SearchState search)
{
    private readonly double run = search.Chain[search.Chain.Kinds[0]].Time;
    private double[] prices = [],
        paid = [],
        cheapest = [],
        ends = [],
        sums = [];

    public double Step => run / prices.Length;

    public double Total => paid[^1];

    public void SetPrices(double[] each)
    {
        int size = (prices = each).Length + 1;
        (paid, cheapest, ends, sums) =
            paid.Length == size
                ? (paid, cheapest, ends, sums)
                : (new double[size], new double[size], new double[size], new double[size]);
        for (int moment = 1; moment < size; moment++)
        {
            paid[moment] = paid[moment - 1] + (prices[moment - 1] * Step);
        }
    }

    /// <summary>For some number of batches, with their stock at the vendor.</summary>
    public double Cost(ChainBuyer buyer, int batches) => Best(buyer, batches).Cost;

    /// <summary>Adds the shares of each moment that its best booking uses.</summary>
    public void Mark(ChainBuyer buyer, int batches, double[] use)
    {
        var (runsOut, length) = (Best(buyer, batches).RunsOut, Length(buyer, batches));
        for (int batch = 0; batch < batches; batch++)
        {
            double end = ends[Math.Min(prices.Length, runsOut + Delay(batch, batches))],
                start = Math.Max(0, end - length);
            for (int moment = (int)start; moment < Math.Min(end, prices.Length); moment++)
            {
                use[moment] += Math.Min(end, moment + 1) - Math.Max(start, moment);
            }
        }
    }

    /// <summary>For any number of batches, less (hv − hb)·D·t/2: each unit takes its own moment, no later than it is used.</summary>
    public double Flow(ChainBuyer buyer)
    {
        double rate = buyer.Holding * buyer.Demand,
            lowest = double.PositiveInfinity,
            later = 0,
            least = double.PositiveInfinity;
        for (int moment = 0; moment < prices.Length; moment++)
        {
            cheapest[moment] = lowest = Math.Min(
                lowest,
                (buyer.Share * run * prices[moment]) - (rate * (moment + 1) * Step)
            );
        }

        for (int runsOut = prices.Length; runsOut > 0; later += (cheapest[--runsOut] - lowest) * Step)
        {
            least = Math.Min(least, (rate * (((runsOut - 1) * Step) + 0.5)) + lowest + later);
        }

        return least;
    }

    private double Length(ChainBuyer buyer, int batches) => Math.Min(buyer.Share, 1 - 1e-15) * prices.Length / batches;

    private int Delay(int batch, int batches) => (int)Math.Min(prices.Length, Math.Ceiling(batch / (batches * Step)));

    private (double Cost, int RunsOut) Best(ChainBuyer buyer, int batches)
    {
        int last = prices.Length;
        double rate = buyer.Holding * buyer.Demand * Step,
            length = Length(buyer, batches);
        FindEnds(rate / batches, length);
        Array.Clear(sums);
        int due = 0;
        for (; due < batches && Delay(due, batches) is var delay && delay < last; due++)
        {
            for (int runsOut = 1; runsOut <= last - delay; runsOut++)
            {
                sums[runsOut] += cheapest[runsOut + delay] - cheapest[last];
            }
        }

        search.Spend(2 + (last * (due + 8) / 48));
        (double Cost, int RunsOut) best = (double.PositiveInfinity, last);
        for (int runsOut = 1; runsOut <= last; runsOut++)
        {
            best = (rate * (runsOut - 1)) + sums[runsOut] is var cost && cost < best.Cost ? (cost, runsOut) : best;
        }

        return best with
        {
            Cost =
                best.Cost
                + (batches * cheapest[last])
                + (buyer.Demand * (buyer.Holding + (search.Chain.VendorHolding * length * Step)) / 2),
        };
    }

    /// <summary>The best end up to each step. A batch's cost is linear between the places where it starts or ends on a step.</summary>
    private void FindEnds(double gain, double length)
    {
        int whole = (int)length;
        double part = (length - whole) * Step,
            least = double.PositiveInfinity,
            end = length;
        cheapest.AsSpan(0, whole + 1).Fill(least);
        for (int step = whole + 1; step <= prices.Length; step++)
        {
            int first = step - 1 - whole;
            double startsOnStep = paid[step - 1] + (part * prices[step - 1]) - paid[first] - (gain * (first + length));
            double endsOnStep = paid[step] - paid[first + 1] + (part * prices[first]) - (gain * step);
            (least, end) = startsOnStep < least ? (startsOnStep, first + length) : (least, end);
            (cheapest[step], ends[step]) = (least, end) = endsOnStep < least ? (endsOnStep, step) : (least, end);
        }
    }
}
