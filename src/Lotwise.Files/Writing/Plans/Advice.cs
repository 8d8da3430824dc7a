using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// A plan in sentences and small tables, for a terminal or a page. The first row of each table is its header. Text
/// that may name a field or a sequence is a <see cref="Phrase"/>, so that the app can put its own words for them.
/// </summary>
public sealed class Advice
{
    private readonly Scenario scenario;
    private readonly Result result;
    private readonly Plan plan;
    private readonly CostBreakdown costs;
    private readonly StockLevels stocks;

    /// <param name="scenario">The chain that was planned.</param>
    /// <param name="result">Its result, which must have a plan.</param>
    public Advice(Scenario scenario, Result result)
    {
        if (!result.HasPlan)
        {
            throw new ArgumentException("There is no plan.", nameof(result));
        }

        this.scenario = scenario;
        this.result = result;
        plan = result.Plan;
        costs = result.Costs;
        stocks = result.Stocks;
    }

    /// <summary>How long the cycle is. It leads in to the <see cref="Steps"/>, and so has no full stop.</summary>
    public string Cycle
    {
        get
        {
            string inDays = $"Repeat this cycle every {CycleTables.Days(scenario, plan.CycleTime)} days";
            if (scenario.TimeUnit == TimeUnit.Day)
            {
                return inDays;
            }

            string plural = plan.CycleTime == 1 ? "" : "s";
            return $"{inDays} ({Words.Rounded(plan.CycleTime)} {scenario.TimeUnit.Word()}{plural})";
        }
    }

    /// <summary>When to ship, and how busy the line is.</summary>
    public string Shipping =>
        $"Ship each batch as it is finished. The line works {Words.Percent(result.LineUtilisation, 4)} of the time.";

    /// <summary>
    /// The sequence. The key to its letters is only for the command line, as the app spells them out.
    /// </summary>
    public Phrase InShort => $"In short: {plan.ShortSequence}{new CommandAdvice(KeyToLetters())}.";

    /// <summary>How often to buy material, or null without any. It leads in to the <see cref="Orders"/>.</summary>
    public string? Buying
    {
        get
        {
            if (result.MaterialPolicy is not { } policy)
            {
                return null;
            }

            string howOften = policy switch
            {
                MaterialPolicy.OneToOne => "once a cycle",
                MaterialPolicy.OneToMany => $"once every {Words.Count(plan.CyclesPerMaterialOrder)} cycles",
                _ => $"{Words.Count(result.MaterialOrdersPerCycle)} times a cycle",
            };
            return $"Buy material {howOften} ({Fields.FixMaterialPolicy.Word(policy)}), to arrive";
        }
    }

    /// <summary>The stocks with which the cycle starts.</summary>
    public string Start
    {
        get
        {
            string buyers = HasSeveralBuyers ? "buyers" : "buyer";
            string product = $"Start with {Words.Rounded(stocks.BuyerOpening)} units at the {buyers}";
            if (!Remanufactures)
            {
                return $"{product}.";
            }

            return $"{product} and {Words.Rounded(stocks.ReturnsOpening)} returns in stock.";
        }
    }

    /// <summary>The stock levels for the consignment agreement.</summary>
    public string Levels
    {
        get
        {
            if (HasSeveralBuyers)
            {
                return "Agree on each buyer's minimum and maximum level.";
            }

            string minimum = Words.Rounded(stocks.BuyerMinimum);
            string maximum = Words.Rounded(stocks.BuyerMaximum);
            return $"Agree on a minimum of {minimum} and a maximum of {maximum} units at the buyer.";
        }
    }

    /// <summary>What to do with the returns, or null if all are remanufactured as a matter of course.</summary>
    public string? Recovery
    {
        get
        {
            bool disposes = result.DisposedRate > 0;
            if (!disposes)
            {
                return scenario.ChoosesRemanufacturedRate ? "Remanufacture all returns." : null;
            }

            if (result.RemanufacturedRate == 0)
            {
                return "Dispose of all returns, and remanufacture nothing.";
            }

            return $"Remanufacture {Words.Rounded(result.RemanufacturedRate, 6)} returns "
                + $"per {scenario.TimeUnit.Word()}, "
                + $"and dispose of the other {Words.Rounded(result.DisposedRate, 6)} as they arrive.";
        }
    }

    /// <summary>The size and cost of the safety stock, or null without any.</summary>
    public string? Safety
    {
        get
        {
            if (stocks.Safety > 0)
            {
                return $"The levels include {Words.Rounded(stocks.Safety)} units of safety stock, "
                    + $"which cost {Words.Money(costs.SafetyStock)}. "
                    + "That is an approximation, and real stock swings above and below these levels.";
            }

            return null;
        }
    }

    /// <summary>What the agreed minimum stock costs, or null without any.</summary>
    public Phrase? Minimum
    {
        get
        {
            double units = scenario.Buyers?.Sum(buyer => buyer.MinBuyerStock) ?? scenario.MinBuyerStock ?? 0;
            if (units == 0)
            {
                return null;
            }

            Phrase minimum =
                $"{Fields.MinBuyerStock} of {Words.Rounded(units)} units{(HasSeveralBuyers ? " in all" : "")}";
            if (stocks.Safety == 0)
            {
                return $"The levels include the {minimum}, which costs {Words.Money(costs.MinimumStock)}.";
            }

            if (costs.MinimumStock == 0)
            {
                return $"The safety stock covers the {minimum}.";
            }

            return $"Safety stock counts towards the {minimum}, whose rest costs {Words.Money(costs.MinimumStock)}.";
        }
    }

    /// <summary>What the limits cost, or null without any. It leads in to the <see cref="BindingLimits"/>.</summary>
    public string? Limits
    {
        get
        {
            if (result.BindingLimits.Count == 0)
            {
                return result.LimitsCost == 0 ? "No limit binds." : null;
            }

            if (result.LimitsCost is not { } cost)
            {
                return "The limits are what gives this chain a best plan. These bind:";
            }

            return $"The limits cost {Display.Rate(cost, scenario.Currency, scenario.TimeUnit)}. These bind:";
        }
    }

    private bool HasSeveralBuyers => result.Buyers.Count > 0;

    private bool Remanufactures => result.RemanufacturedBatches > 0;

    /// <summary>What the line does from day to day.</summary>
    public List<string[]> Steps() => CycleTables.Steps(scenario, plan);

    /// <summary>When material arrives, and how much.</summary>
    public List<string[]> Orders() => CycleTables.Orders(scenario, plan, result.MaterialBefore);

    /// <summary>Each buyer's deliveries, levels and cost. It is empty for one buyer.</summary>
    public List<string[]> Buyers() => CycleTables.Buyers(result.Buyers);

    /// <summary>The parts of the cost, and who pays them.</summary>
    public List<string[]> Costs() => CostTables.Costs(scenario, result, costs);

    /// <summary>The sources of emissions. It is empty if nothing is emitted.</summary>
    public List<string[]> Emissions() => CostTables.Emissions(scenario, result.Emissions);

    /// <summary>The limits that bind, with their fields as terms. It is empty if none does.</summary>
    public List<Phrase[]> BindingLimits() => LimitWords.Table(result.BindingLimits);

    /// <summary>What is proven about the plan, followed by the result's own diagnostics.</summary>
    /// <param name="isPricing">Whether the plan was given, not searched for.</param>
    public Phrase Proof(bool isPricing)
    {
        List<Phrase> sentences = [];
        if (result.Status == Status.Optimal)
        {
            sentences.Add($"{Proven()} {ProofCoverage.Assumptions(scenario, result)}");
        }
        else if (!isPricing)
        {
            sentences.Add($"{NotProven()} {ProofCoverage.Assumptions(scenario, result)}");
        }

        sentences.AddRange(result.Diagnostics.Select(diagnostic => diagnostic.ToPhrase()));
        return Phrase.Join(" ", sentences);
    }

    /// <summary>It goes on from the sequence, and leaves its last full stop to the caller.</summary>
    private Phrase KeyToLetters()
    {
        string remanufactured = Remanufactures ? " and R a remanufactured one" : "";
        string pause = ProofCoverage.Pauses(result) ? ". A dash is a pause" : "";
        return $", where M is a new batch{remanufactured}{pause}";
    }

    private Phrase Proven()
    {
        if (result.ProofScope is not null)
        {
            return $"Proven: {NoPlan()} is cheaper.";
        }

        string decisions = scenario.ChoosesRemanufacturedRate
            ? "batches, order, material or remanufactured rate"
            : "batches, order or material";
        return $"Proven: {NoPlan()} is cheaper, whatever its {decisions}.";
    }

    private Phrase NotProven()
    {
        string gap = Words.Percent(result.Gap);
        if (costs.Charges > 0)
        {
            // The bound is on the total cost, but the gap is a share of the cost before charges.
            gap += $" of the {Words.Money(result.Cost)} for setups, orders and holding";
        }

        return $"Not proven optimal: {NoPlan()} costs less than {Words.Money(result.LowerBound)}, a gap of {gap}.";
    }

    private string NoPlan() => ProofCoverage.NoPlan(scenario, result);
}
