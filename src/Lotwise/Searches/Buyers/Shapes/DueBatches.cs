namespace Lotwise.Searches.Buyers;

/// <summary>
/// A buyer's equal batches of one kind on a <see cref="PricedLine"/>, with the least that one of them costs for each
/// time at which it may be due. Times are counted in periods.
/// </summary>
/// <param name="Count">The number of batches.</param>
/// <param name="Duration">The time that one takes to make.</param>
/// <param name="Lasts">The time that one lasts at the buyer.</param>
/// <param name="CostIfDue">
/// By due time, the least cost of a batch. It goes on for as long again after the line's last period, where a batch may
/// have any end, so that the sum of two times is always an index.
/// </param>
/// <param name="EndIfDue">The end of that batch.</param>
internal sealed record DueBatches(int Count, double Duration, double Lasts, double[] CostIfDue, double[] EndIfDue)
{
    /// <summary>How much later all the buyer's batches are taken to be due, if these are pieces.</summary>
    public double Delay { get; init; }

    /// <summary>What all the batches cost if none is due while the line works.</summary>
    public double CostIfNeverDue => Count * CostIfDue[^1];

    /// <summary>Batches that no end was offered for yet, and whose cost is infinite.</summary>
    public static DueBatches WithoutEnds(int count, double duration, double lasts, int periods)
    {
        double[] costs = new double[(2 * periods) + 1];
        Array.Fill(costs, double.PositiveInfinity);
        return new DueBatches(count, duration, lasts, costs, new double[costs.Length]);
    }

    /// <summary>Notes an end that a batch may have, under the first due time that it meets.</summary>
    public void Offer(double end, double cost)
    {
        int periods = CostIfDue.Length / 2;
        int due = Math.Min(periods, (int)Math.Ceiling(end));
        if (cost < CostIfDue[due])
        {
            CostIfDue[due] = cost;
            EndIfDue[due] = end;
        }
    }

    /// <summary>Completes the offers: an end that meets one due time meets all later ones.</summary>
    public void AllowEarlierEnds()
    {
        for (int due = 1; due < CostIfDue.Length; due++)
        {
            if (CostIfDue[due - 1] <= CostIfDue[due])
            {
                CostIfDue[due] = CostIfDue[due - 1];
                EndIfDue[due] = EndIfDue[due - 1];
            }
        }
    }
}
