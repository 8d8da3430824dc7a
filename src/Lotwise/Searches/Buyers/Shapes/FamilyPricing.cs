namespace Lotwise.Searches.Buyers;

/// <summary>
/// The bound on the shipments and the finished stock of a <see cref="RunFamily"/>: a Lagrangian relaxation of the
/// line's time, as <see cref="LagrangianBound"/> is for one run.
/// </summary>
/// <remarks>
/// <para>
/// <b>Claim.</b> Put any price on each period in which the line works. Let each buyer choose its batches and their
/// times as if it were alone, but each batch within a slot of its kind. No plan of the family costs less than these
/// choices do, less the price of all periods.
/// </para>
/// <para>
/// <b>Argument.</b> Without pauses and setup times, a real plan uses each period exactly once, so its buyers pay just
/// what is refunded. Each of its batches lies in a run, and so in that run's slot. Buyers that choose alone can only do
/// better.
/// </para>
/// <para><b>In the literature.</b> This is a Lagrangian relaxation of a time-indexed formulation.</para>
/// </remarks>
/// <param name="search">The search that the work is counted in.</param>
/// <param name="family">The plans.</param>
/// <param name="unpriced">
/// A bound on the family that pools no finished stock. Its setups, returns, material, shipments and limits are kept.
/// </param>
/// <param name="startingPrices">A price for each of <see cref="Periods"/> periods.</param>
internal sealed class FamilyPricing(SearchState search, RunFamily family, CostBound unpriced, double[] startingPrices)
{
    /// <summary>The number of prices. More would follow the buyers closer, and take longer to settle.</summary>
    public const int Periods = 64;

    /// <summary>The final bound cuts each period into this many parts, so that it loses less by rounding.</summary>
    private const int RoughPartsPerPeriod = 4;

    /// <summary>
    /// Once the prices move in short steps, rounding is most of what is lost, and the parts are finer.
    /// </summary>
    private const int FinePartsPerPeriod = 16;

    private const int HalvingsForFineParts = 3;

    /// <summary>How often the load is spread. Counts that were not tried would find the dips in rough prices.</summary>
    private const int SmoothingPasses = 4;

    /// <summary>The most batches of a kind that a buyer chooses while the prices move.</summary>
    private const int MostChosenBatches = 24;

    // A table reaches well past the count that its buyer chose, since the bound for the counts beyond it is weak.
    private const int TableLengthPerBatch = 2;
    private const int SpareTableLength = 5;

    /// <summary>
    /// The pieces that stand for the counts past a table are this much smaller than its last batches.
    /// </summary>
    private const int PiecesPerBatch = 8;

    private readonly ChainBuyer[] buyers = search.Chain.Buyers;
    private readonly TwoKindSubproblem subproblem = new(search);
    private readonly LinePrices prices = new(search, [.. startingPrices], family.BusyTime);

    /// <summary>The counts that each buyer chose last, or null before its first choice.</summary>
    private readonly Choice?[] choices = new Choice?[search.Chain.Buyers.Length];

    public double[] Prices => prices.ByPeriod;

    /// <summary>Moves the prices towards the best for one cycle time, and gives the terms they make for all.</summary>
    /// <param name="goal">What the prices aim at.</param>
    /// <param name="workLimit">The count of the search's steps at which it gives up, and returns null.</param>
    public PricedBuyers? Improve(PricingGoal goal, long workLimit)
    {
        prices.Improve(LetBuyersChoose, goal);
        int partsPerPeriod = goal.Halvings < HalvingsForFineParts ? RoughPartsPerPeriod : FinePartsPerPeriod;
        var line = new PricedLine(search, family, prices.Interpolated(partsPerPeriod));
        var terms = new TwoKindTerm[buyers.Length];
        for (int buyer = 0; buyer < terms.Length; buyer++)
        {
            if (Tabulate(line, buyer, workLimit) is not { } table)
            {
                return null;
            }

            terms[buyer] = new TwoKindTerm(
                TermOf(buyer, BatchKind.New),
                TermOf(buyer, BatchKind.Remanufactured),
                table
            );
        }

        return new PricedBuyers(terms, line.TotalPrice);
    }

    private static int Chosen(double count) => (int)Math.Clamp(count, 1, MostChosenBatches);

    private double LetBuyersChoose(WindowEnd cycle)
    {
        var line = new PricedLine(search, family, prices.ByPeriod);
        double cost = unpriced.WithoutDeliveries(cycle) - (line.TotalPrice * cycle.Time);
        for (int buyer = 0; buyer < buyers.Length; buyer++)
        {
            var choice = Choose(line, buyer, cycle);
            choices[buyer] = choice;
            cost += choice.Cost;
            subproblem.AddLoad(line, buyers[buyer], choice.Made, choice.Remade, prices);
        }

        for (int pass = 0; pass < SmoothingPasses; pass++)
        {
            prices.SpreadLoad();
        }

        return cost;
    }

    /// <summary>The best of a buyer's last counts and those next to them, as prices move slowly.</summary>
    private Choice Choose(PricedLine line, int buyer, WindowEnd cycle)
    {
        var madeTerm = TermOf(buyer, BatchKind.New);
        var remadeTerm = TermOf(buyer, BatchKind.Remanufactured);
        var made = NearbyBatches(line, buyer, BatchKind.New, cycle);
        var remade = NearbyBatches(line, buyer, BatchKind.Remanufactured, cycle);
        var best = Priced(made[0], remade[0]);
        for (int index = 1; index < made.Count; index++)
        {
            best = best.Or(Priced(made[index], remade[0]));
        }

        for (int index = 1; index < remade.Count; index++)
        {
            best = best.Or(Priced(best.Made, remade[index]));
        }

        return best;

        Choice Priced(DueBatches first, DueBatches second)
        {
            double holding = subproblem.Cost(line, buyers[buyer], first, second);
            double ofCounts = madeTerm.At(first.Count, cycle) + remadeTerm.At(second.Count, cycle);
            return new Choice(first, second, ofCounts + (cycle.Time * holding));
        }
    }

    /// <summary>A buyer's batches of a kind with its last count, and then with one fewer and one more.</summary>
    private List<DueBatches> NearbyBatches(PricedLine line, int buyer, BatchKind kind, WindowEnd cycle)
    {
        var term = UnpricedTerm(buyer, kind);
        var allowed = term.AllowedIn(cycle.Window);
        int last = Chosen(allowed.Nearest(choices[buyer]?.CountOf(kind) ?? term.Cheapest(cycle).Count));
        List<DueBatches> nearby = [line.Batches(buyers[buyer], kind, last)];
        for (int count = last - 1; count <= last + 1; count += 2)
        {
            if (count == Chosen(count) && allowed.Contains(count))
            {
                nearby.Add(line.Batches(buyers[buyer], kind, count));
            }
        }

        return nearby;
    }

    private double[][]? Tabulate(PricedLine line, int buyer, long workLimit)
    {
        var rows = TabledBatches(line, buyer, BatchKind.New);
        var columns = TabledBatches(line, buyer, BatchKind.Remanufactured);
        double[][] table = new double[rows.Length][];
        foreach (var (row, made) in rows.Index())
        {
            if (search.Steps >= workLimit)
            {
                return null;
            }

            table[row] = Array.ConvertAll(columns, remade => subproblem.Cost(line, buyers[buyer], made, remade));
        }

        return table;
    }

    private DueBatches[] TabledBatches(PricedLine line, int buyer, BatchKind kind)
    {
        int mostBatches = (TableLengthPerBatch * (choices[buyer]?.CountOf(kind) ?? 0)) + SpareTableLength;
        var batches = new DueBatches[mostBatches + 1];
        for (int count = 1; count <= mostBatches; count++)
        {
            batches[count - 1] = line.Batches(buyers[buyer], kind, count);
        }

        batches[^1] = line.SingleUnits(buyers[buyer], kind, PiecesPerBatch * mostBatches);
        return batches;
    }

    private CountTerm UnpricedTerm(int buyer, BatchKind kind) =>
        unpriced.Deliveries[((int)kind * buyers.Length) + buyer];

    /// <summary>The shipments of a kind, and the correction for a batch's time at the vendor.</summary>
    private CountTerm TermOf(int buyer, BatchKind kind)
    {
        var process = search.Chain[kind];
        double share = buyers[buyer].Share;
        double onTheLine = process.Output * share * process.Time * share / 2;
        double dearerAtVendor = search.Chain.VendorHolding - buyers[buyer].Holding;
        return UnpricedTerm(buyer, kind) with { SharedHolding = dearerAtVendor * onTheLine };
    }

    /// <summary>A buyer's batches of both kinds, and their cost at the present prices.</summary>
    private readonly record struct Choice(DueBatches Made, DueBatches Remade, double Cost)
    {
        public int CountOf(BatchKind kind) => kind == BatchKind.New ? Made.Count : Remade.Count;

        public Choice Or(Choice other) => other.Cost < Cost ? other : this;
    }
}
