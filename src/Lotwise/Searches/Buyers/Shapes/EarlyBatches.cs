namespace Lotwise.Searches.Buyers;

/// <summary>
/// The earliness bound: how long a buyer's batches of a kind wait before their use, if the kind has only so many runs.
/// </summary>
/// <remarks>
/// <para>
/// Take a cycle of length 1, and a buyer with n batches of the kind. Each lasts the time a and takes the time t to
/// make. Its <i>earliness</i> is the time from its delivery until the buyer starts to use it. From one of the buyer's
/// batches to the next in the same run, the earliness rises by at most δ = a − t.
/// </para>
/// <para>
/// <b>Claim.</b> Let the kind have k runs, and let its output last longer by the time σ than they do. If δ > 0, the
/// earliness of the batches adds up to at least k·Φ(σ/k − δ), where Φ(x) is the sum of the positive terms of x, x − δ,
/// x − 2δ and so on. If δ ≤ 0, it adds up to at least k·|δ|·j·(j − 1)/2, with j = n/k.
/// </para>
/// <para>
/// <b>Argument.</b> If the buyer gets j batches in a run of length ℓ, the earliness rises by at least x = j·a − ℓ − δ
/// from the first to the last. It is never negative, so these batches have at least Φ(x). The x add up to σ − k·δ, and
/// Φ is convex, so equal runs have least. If δ ≤ 0, each batch is earlier by |δ| than the next, and equal runs again
/// have least. If a cycle starts and ends with the kind, these two runs and the idle time may also count as one run.
/// </para>
/// <para>
/// <b>In the literature.</b> This is an independent solution, as in the economic lot scheduling problem. That equal
/// runs have least is Jensen's inequality.
/// </para>
/// </remarks>
/// <param name="Lasts">The time that all the batches last, n·a.</param>
/// <param name="Gain">How much longer that is than they take to make, n·δ.</param>
/// <param name="Runs">The number of runs, k.</param>
/// <param name="Surplus">The time σ.</param>
internal readonly record struct EarlyBatches(double Lasts, double Gain, int Runs, double Surplus)
{
    /// <summary>Past this many batches for each run, the formula for all counts is almost as high as the sum.</summary>
    private const int TabledBatchesPerRun = 3;

    private const int LongestTable = 24;

    /// <summary>Adds the cost of a buyer's earliness to the term for its batches of a kind.</summary>
    /// <param name="term">A term without a table.</param>
    /// <param name="ways">The ways to count the runs, from <see cref="Of"/>.</param>
    /// <param name="holding">What it costs per time to hold the buyer's demand of a cycle.</param>
    public static CountTerm AddTo(CountTerm term, List<EarlyBatches> ways, double holding)
    {
        if (ways.Count == 0)
        {
            return term;
        }

        double[] table = new double[Math.Min(LongestTable, TabledBatchesPerRun * ways[0].Runs)];
        for (int count = 1; count <= table.Length; count++)
        {
            table[count - 1] = term.Holding(count) + (holding * ways.Max(way => way.Stock(count)));
        }

        var best = ways.MaxBy(way => way.StockOfEndlessBatches);
        return term with
        {
            HoldingTable = table,
            BaseHolding = term.BaseHolding + (holding * best.StockOfEndlessBatches),
            SharedHolding = term.SharedHolding - (holding * best.SavedByOneBatch),
        };
    }

    /// <summary>The ways to count the runs of a shape that force any earliness. A tail has none.</summary>
    public static List<EarlyBatches> Of(Chain chain, Shape shape, ChainBuyer buyer, BatchKind kind)
    {
        if (shape.OrMore)
        {
            return [];
        }

        var process = chain[kind];
        double lasts = process.Output / chain.Demand;
        double gain = lasts - (process.Time * buyer.Share);
        var separate = new EarlyBatches(lasts, gain, shape.RunsOf(kind), process.Surplus / chain.Demand);
        List<EarlyBatches> ways = [separate];
        if (shape.First == kind && shape.Last == kind)
        {
            ways.Add(separate with { Runs = separate.Runs - 1, Surplus = separate.Surplus - chain.Idle });
        }

        return ways.FindAll(way => way.Gain <= 0 || way.Surplus > 0);
    }

    /// <summary>With n batches, <see cref="Stock"/> is at least this less <see cref="SavedByOneBatch"/>/n.</summary>
    /// <remarks>That follows from Φ(x) ≥ x·(x + δ)/(2δ).</remarks>
    private double StockOfEndlessBatches => Lasts * (Gain > 0 ? Surplus * Surplus / Gain : -Gain) / (2 * Runs);

    private double SavedByOneBatch => Lasts * (Gain > 0 ? Surplus : -Gain) / 2;

    /// <summary>The least mean stock of batches that wait, in shares of the buyer's demand of a cycle.</summary>
    private double Stock(int count)
    {
        double step = Gain / count;
        double earliness = step > 0 ? Runs * SumOfSteps((Surplus / Runs) - step, step) : -step * PairsInRuns(count);
        return earliness * Lasts / count;
    }

    /// <summary>Φ: the sum of the positive terms of a series that falls in equal steps.</summary>
    private static double SumOfSteps(double first, double step)
    {
        double terms = Math.Max(0, Math.Ceiling(first / step));
        return terms * (first - (step * (terms - 1) / 2));
    }

    /// <summary>The fewest pairs of batches that share a run.</summary>
    private int PairsInRuns(int count)
    {
        int inEveryRun = count / Runs;
        int leftOver = count % Runs;
        return (Runs * inEveryRun * (inEveryRun - 1) / 2) + (leftOver * inEveryRun);
    }
}
