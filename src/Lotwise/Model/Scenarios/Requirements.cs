namespace Lotwise.Model;

/// <summary>The rules that involve several fields: what must be given together, and what the line can do.</summary>
internal static class Requirements
{
    /// <summary>A line that is over capacity by no more than this share is full: the excess is rounding.</summary>
    public const double CapacitySlack = 1e-11;

    /// <summary>A result that refuses the scenario, or null if a plan exists.</summary>
    public static Result? Check(Scenario scenario) =>
        Incomplete(scenario) is { } invalid ? Result.Refused(scenario.Item, Status.Invalid, invalid)
        : Overloaded(scenario) is { } infeasible ? Result.Refused(scenario.Item, Status.Infeasible, infeasible)
        : null;

    public static string Missing(Field field, string needed = "") =>
        $"{field.Name} is missing{needed}. Enter {field.Accepts}.";

    /// <summary>The share of the line's time that the item needs, whatever its plan. If the rate is chosen, it is that at the highest.</summary>
    public static double Load(Scenario scenario) =>
        Time(scenario.Demand - scenario.RemanufacturedRate, scenario.ProductionRate)
        + Time(scenario.RemanufacturedRate, scenario.RemanufacturingRate);

    private static double Time(double output, double? rate) => output > 0 && rate > 0 ? output / rate.Value : 0;

    private static string? Incomplete(Scenario scenario)
    {
        if (scenario.Buyers is not null && BuyerList.Problem(scenario) is { } ofBuyers)
        {
            return ofBuyers;
        }

        foreach (
            var field in (ReadOnlySpan<Field>)
                [Fields.Demand, Fields.ShipmentCost, Fields.VendorHoldingCost, Fields.BuyerHoldingCost]
        )
        {
            if (scenario.Essential(field) is null)
            {
                return Missing(field);
            }
        }

        double usable = scenario.Returns > 0 ? RemanufacturingRange.Of(scenario).Usable : 0,
            returns = Math.Min(usable, scenario.FixRemanufacturedRate ?? usable);
        bool makes =
            returns < scenario.Demand
            || scenario.RemanufacturedRate < scenario.Demand
            || (scenario.Remanufacture == Remanufacture.Best && scenario.FixRemanufacturedRate is null);
        string? problems = null;
        const string WithReturns = ", and is needed with returns";
        Need(makes, scenario.ProductionRate, Fields.ProductionRate, "");
        Need(makes, scenario.SetupCost, Fields.SetupCost, "");
        Need(
            scenario.MaterialHoldingCost is not null,
            scenario.MaterialOrderCost,
            Fields.MaterialOrderCost,
            ", and is needed with material_holding_cost"
        );
        Need(
            scenario.MaterialOrderCost is not null,
            scenario.MaterialHoldingCost,
            Fields.MaterialHoldingCost,
            ", and is needed with material_order_cost"
        );
        if (scenario is { MinMaterialOrder: > 0, MaterialOrderCost: null, MaterialHoldingCost: null } && makes)
        {
            Add(
                "min_material_order is given, but material is not planned without its costs. Enter material_order_cost and material_holding_cost, or clear the minimum."
            );
        }

        if (scenario is { EmissionsPerMaterialOrder: > 0, MaterialOrderCost: null, MaterialHoldingCost: null } && makes)
        {
            Add(
                "emissions_per_material_order is given, but material is not planned without its costs. Enter material_order_cost and material_holding_cost, or clear it."
            );
        }

        if (scenario.FillRate == 1 || scenario.Buyers?.Any(buyer => buyer.FillRate == 1) == true)
        {
            Add("fill_rate is 1, which no safety stock can hold. Enter a share below 1, such as 99%.");
        }

        Need(returns > 0, scenario.RemanufacturingSetupCost, Fields.RemanufacturingSetupCost, WithReturns);
        Need(returns > 0, scenario.ReturnsHoldingCost, Fields.ReturnsHoldingCost, WithReturns);
        if (returns > 0 && scenario.RemanufacturingRate is null or 0)
        {
            Add(
                $"remanufacturing_rate is {(scenario.RemanufacturingRate is null ? "missing" : "0")}{WithReturns}. Enter a number above 0."
            );
        }

        if (scenario.MaxRuns > SizeLimits.RunsWithPauses)
        {
            Add(
                $"max_runs is {scenario.MaxRuns}, which is past the limit of {SizeLimits.RunsWithPauses}. Enter a lower number."
            );
        }

        if (scenario.FixRemanufacturedRate is { } rate && rate > usable * (1 + 1e-9))
        {
            Add(
                $"fix_remanufactured_rate is {Words.Exact(rate)}, but the usable returns and demand allow at most {Words.Exact(usable)}. Lower or clear it."
            );
        }

        return problems;

        void Add(string problem) => problems = Words.Join(problems, problem);

        void Need(bool isNeeded, double? value, Field field, string needed)
        {
            if (isNeeded && value is null)
            {
                Add(Missing(field, needed));
            }
        }
    }

    private static string? Overloaded(Scenario scenario)
    {
        double returns = scenario.RemanufacturedRate,
            made = scenario.Demand - returns;
        double rate = scenario.ProductionRate ?? 0,
            remanufacturingRate = scenario.RemanufacturingRate ?? 0;
        double making = Time(made, rate),
            remaking = Time(returns, remanufacturingRate),
            load = making + remaking;
        if (load <= 1 + CapacitySlack)
        {
            return
                load >= 1 - 1e-14
                && !scenario.ChoosesRemanufacturedRate
                && ((made > 0 && scenario.SetupTime > 0) || (returns > 0 && scenario.RemanufacturingSetupTime > 0))
                ? "The line has no idle time, so it has none for setups. Raise production_rate or remanufacturing_rate, or clear setup_time and remanufacturing_setup_time."
                    + (
                        returns < RemanufacturingRange.Of(scenario).Usable && scenario.FixRemanufacturedRate is null
                            ? " Or set remanufacture to best."
                            : ""
                    )
                : null;
        }

        List<string> needs = [],
            remedies = [];
        Describe(Fields.ProductionRate, "new", made, rate, remaking);
        Describe(Fields.RemanufacturingRate, "remanufactured", returns, remanufacturingRate, making);
        string remedy =
            remedies.Count > 0
                ? $"Raise {string.Join(", or ", remedies)}"
                : $"Raise both rates by more than {Words.Percent(load - 1)}";
        string units =
            load > 2.5 ? $" Check first that demand and the rates are all per {scenario.TimeUnit.Word()}." : "";
        return $"The line cannot keep up: it is {Words.Percent(load - 1)} over capacity. {string.Join(", and ", needs)}. {remedy}.{units}";

        void Describe(Field field, string kind, double output, double speed, double otherTime)
        {
            if (output > 0)
            {
                needs.Add(
                    $"{Words.Rounded(output, 7)} {kind} units at a {field.Name} of {Words.Rounded(speed, 9)} take {Words.Percent(output / speed, 4)} of its time"
                );
                if (otherTime < 1)
                {
                    remedies.Add($"{field.Name} above {Words.Rounded(output / (1 - otherTime), 7)}");
                }
            }
        }
    }
}
