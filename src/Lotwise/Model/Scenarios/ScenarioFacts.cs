using Lotwise.Model;

namespace Lotwise;

/// <summary>What follows from a scenario's fields.</summary>
public static class ScenarioFacts
{
    private const int DefaultMaxRuns = 6;

    extension(Scenario scenario)
    {
        /// <summary>Its buyers, or its one buyer as a list.</summary>
        public IReadOnlyList<Buyer> AllBuyers => scenario.Buyers ?? [BuyerList.Only(scenario)];

        /// <summary>Whether it sets any <see cref="Limit"/>.</summary>
        public bool HasLimits => Limit.AnySetIn(scenario);

        /// <summary>Whether any part of the plan is already decided.</summary>
        public bool HasFixedDecisions =>
            scenario.FixesMaterial
            || scenario.FixNewBatches is not null
            || scenario.FixRemanufacturedBatches is not null
            || scenario.FixSequence is not null
            || scenario.FixCycleTime is not null
            || scenario.FixRemanufacturedRate is not null;

        /// <summary>Whether demand or returns vary at random.</summary>
        public bool IsUncertain =>
            scenario.DemandSd > 0
            || (scenario.ReturnsSd > 0 && scenario.Returns > 0)
            || scenario.AnyBuyer(buyer => buyer.DemandSd > 0);

        /// <summary>Whether the line may stand idle between runs.</summary>
        public bool MayPause => scenario.IdleTime == IdleTime.Anywhere;

        /// <summary>The most runs in a cycle with pauses.</summary>
        public int MostRuns => scenario.MaxRuns ?? DefaultMaxRuns;

        /// <summary>Whether the search has a choice of how much to remanufacture.</summary>
        public bool ChoosesRemanufacturedRate
        {
            get
            {
                if (scenario.Remanufacture != Remanufacture.Best || scenario.FixRemanufacturedRate is not null)
                {
                    return false;
                }

                var range = RemanufacturingRange.Of(scenario);
                return range.Lowest < range.Highest;
            }
        }

        /// <summary>
        /// The share of the line's time that the item needs, whatever its plan. If the remanufactured rate is chosen,
        /// it is the share at the highest rate.
        /// </summary>
        public double LineLoad => scenario.LineLoadOf(BatchKind.New) + scenario.LineLoadOf(BatchKind.Remanufactured);

        /// <summary>The units remanufactured per time. If the rate is chosen, it is the highest.</summary>
        internal double RemanufacturedRate
        {
            get
            {
                if (scenario.FixRemanufacturedRate is { } rate)
                {
                    return Math.Min(rate, RemanufacturingRange.Of(scenario).Usable);
                }

                return scenario.Returns > 0 ? RemanufacturingRange.Of(scenario).Highest : 0;
            }
        }

        internal bool FixesMaterial =>
            scenario.FixMaterialPolicy is not null
            || scenario.FixMaterialBefore is not null
            || scenario.FixCyclesPerMaterialOrder is not null
            || scenario.FixMaterialOrdersPerCycle is not null;

        /// <summary>The fields in which it fixes a part of the plan.</summary>
        internal IEnumerable<Field> FixedFields =>
            Fields.All.Where(each => each.IsDecision && each.Text(scenario) is not null);

        internal bool HasEmissions =>
            scenario.EmissionsPerNewUnit is not null
            || scenario.EmissionsPerRemanufacturedUnit is not null
            || scenario.EmissionsPerCollectedReturn is not null
            || scenario.EmissionsPerDisposedReturn is not null
            || scenario.EmissionsPerShipment is not null
            || scenario.EmissionsPerMaterialOrder is not null
            || scenario.EmissionsPerSetup is not null;

        internal bool HasSetupTimes => scenario.SetupTime > 0 || scenario.RemanufacturingSetupTime > 0;

        internal bool HasFillRate =>
            scenario.FillRate is not null || scenario.AnyBuyer(buyer => buyer.FillRate is not null);

        internal bool NeedsSafetyStock => scenario.HasFillRate && scenario.IsUncertain;

        /// <summary>The line's time before each run of a kind.</summary>
        public double SetupTimeOf(BatchKind kind) =>
            (kind == BatchKind.New ? scenario.SetupTime : scenario.RemanufacturingSetupTime) ?? 0;

        /// <summary>The same chain with the whole plan left to the search.</summary>
        public Scenario WithoutFixedDecisions() =>
            scenario.FixedFields.Aggregate(scenario, (rest, decision) => decision.Without(rest));

        /// <summary>The cost per run of a kind.</summary>
        internal double SetupCostOf(BatchKind kind) =>
            (kind == BatchKind.New ? scenario.SetupCost : scenario.RemanufacturingSetupCost) ?? 0;

        /// <summary>The units per time while the line works on a kind, or 0 if that is not given.</summary>
        internal double SpeedOf(BatchKind kind) =>
            (kind == BatchKind.New ? scenario.ProductionRate : scenario.RemanufacturingRate) ?? 0;

        /// <summary>The units of a kind that the buyers get per time.</summary>
        internal double OutputOf(BatchKind kind) =>
            kind == BatchKind.New ? scenario.Demand - scenario.RemanufacturedRate : scenario.RemanufacturedRate;

        /// <summary>The share of the line's time that a kind takes.</summary>
        internal double LineLoadOf(BatchKind kind)
        {
            double output = scenario.OutputOf(kind);
            double speed = scenario.SpeedOf(kind);
            return output > 0 && speed > 0 ? output / speed : 0;
        }

        /// <summary>Whether there is a list of buyers, and one of them meets a condition.</summary>
        internal bool AnyBuyer(Func<Buyer, bool> condition) => scenario.Buyers is { } buyers && buyers.Any(condition);
    }

    /// <summary>The length of a unit of time in calendar days, at 365 a year.</summary>
    public static double Days(this TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Year => 365,
            TimeUnit.Month => 365.0 / 12,
            TimeUnit.Week => 7,
            _ => 1,
        };
}
