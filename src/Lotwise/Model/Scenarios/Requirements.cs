namespace Lotwise.Model;

/// <summary>The rules that involve several fields: what must be given together, and what the line can do.</summary>
internal static class Requirements
{
    /// <summary>A line that is over capacity by no more than this share is full: the excess is rounding.</summary>
    public const double CapacitySlack = 1e-11;

    /// <summary>A line with less than this share of idle time has none.</summary>
    private const double LeastIdleShare = 1e-14;

    /// <summary>A fixed rate may exceed the usable returns by this share, as a rounded copy of them does.</summary>
    private const double RateRounding = 1e-9;

    private static readonly NumberField[] AlwaysNeeded =
    [
        Fields.Demand,
        Fields.ShipmentCost,
        Fields.VendorHoldingCost,
        Fields.BuyerHoldingCost,
    ];

    /// <summary>A result that refuses the scenario, or null if a search may start.</summary>
    public static Result? Check(Scenario scenario)
    {
        // The other rules read these values, and would only repeat that they are wrong.
        if ((BuyerList.Check(scenario) ?? FirstMissing(scenario)) is { } basic)
        {
            return Result.Refused(scenario.Item, Status.Invalid, basic);
        }

        var problems = ProblemsBetweenFields(scenario);
        if (problems.Count > 0)
        {
            return Result.Refused(scenario.Item, Status.Invalid, problems);
        }

        if ((CapacityProblem(scenario) ?? MinimumStock.Problem(scenario)) is { } obstacle)
        {
            return Result.Refused(scenario.Item, Status.Infeasible, obstacle);
        }

        return null;
    }

    /// <summary>Whether all that is wrong with a scenario is that its line has too little time.</summary>
    public static bool LacksOnlyCapacity(Scenario scenario) =>
        Check(scenario) is { Status: Status.Infeasible } && MinimumStock.Problem(scenario) is null;

    private static Diagnostic? FirstMissing(Scenario scenario)
    {
        foreach (var field in AlwaysNeeded)
        {
            if (scenario.RequiredValue(field) is null)
            {
                return field.Missing();
            }
        }

        return null;
    }

    private static List<Diagnostic> ProblemsBetweenFields(Scenario scenario)
    {
        double usable = scenario.Returns > 0 ? RemanufacturingRange.Of(scenario).Usable : 0;
        double mostRemanufactured = Math.Min(usable, scenario.FixRemanufacturedRate ?? usable);
        bool mayChooseLess = scenario.Remanufacture == Remanufacture.Best && scenario.FixRemanufacturedRate is null;
        bool mayMakeNew = scenario.RemanufacturedRate < scenario.Demand || mayChooseLess;

        List<Diagnostic> problems = [];
        if (mayMakeNew)
        {
            CheckProduction(scenario, problems);
        }

        CheckMaterial(scenario, mayMakeNew, problems);
        if (scenario.FillRate == 1 || scenario.AnyBuyer(buyer => buyer.FillRate == 1))
        {
            problems.Add(ScenarioDiagnostics.FullFillRate());
        }

        if (mostRemanufactured > 0 || HasOnlyForecastReturns(scenario))
        {
            CheckRemanufacturing(scenario, problems);
        }

        if (scenario.MostRuns > SizeLimits.RunsWithPauses)
        {
            problems.Add(ScenarioDiagnostics.TooManyRuns(scenario.MostRuns));
        }

        if (scenario.FixRemanufacturedRate is { } rate && rate > usable * (1 + RateRounding))
        {
            problems.Add(ScenarioDiagnostics.RateAboveReturns(rate, usable));
        }

        return problems;
    }

    /// <summary>The cycle has no returns then, but a schedule has.</summary>
    private static bool HasOnlyForecastReturns(Scenario scenario) =>
        scenario.Returns == 0 && Forecasts.MeanReturns(scenario.Forecast, scenario.TimeUnit) > 0;

    private static void CheckProduction(Scenario scenario, List<Diagnostic> problems)
    {
        if (scenario.ProductionRate is null)
        {
            problems.Add(Fields.ProductionRate.Missing());
        }

        if (scenario.SetupCost is null)
        {
            problems.Add(Fields.SetupCost.Missing());
        }
    }

    private static void CheckMaterial(Scenario scenario, bool mayMakeNew, List<Diagnostic> problems)
    {
        bool hasOrderCost = scenario.MaterialOrderCost is not null;
        bool hasHoldingCost = scenario.MaterialHoldingCost is not null;
        if (hasHoldingCost && !hasOrderCost)
        {
            problems.Add(ScenarioDiagnostics.NeededWith(Fields.MaterialOrderCost, Fields.MaterialHoldingCost));
        }

        if (hasOrderCost && !hasHoldingCost)
        {
            problems.Add(ScenarioDiagnostics.NeededWith(Fields.MaterialHoldingCost, Fields.MaterialOrderCost));
        }

        bool materialIsLeftOut = mayMakeNew && !hasOrderCost && !hasHoldingCost;
        if (materialIsLeftOut && scenario.MinMaterialOrder > 0)
        {
            problems.Add(ScenarioDiagnostics.MaterialWithoutCosts(Fields.MinMaterialOrder, "the minimum"));
        }

        if (materialIsLeftOut && scenario.EmissionsPerMaterialOrder > 0)
        {
            problems.Add(ScenarioDiagnostics.MaterialWithoutCosts(Fields.EmissionsPerMaterialOrder, "it"));
        }
    }

    private static void CheckRemanufacturing(Scenario scenario, List<Diagnostic> problems)
    {
        if (scenario.RemanufacturingSetupCost is null)
        {
            problems.Add(ScenarioDiagnostics.NeededWith(Fields.RemanufacturingSetupCost, Fields.Returns));
        }

        if (scenario.ReturnsHoldingCost is null)
        {
            problems.Add(ScenarioDiagnostics.NeededWith(Fields.ReturnsHoldingCost, Fields.Returns));
        }

        if (scenario.RemanufacturingRate is null or 0)
        {
            problems.Add(ScenarioDiagnostics.NoRemanufacturingRate(scenario));
        }
    }

    private static Diagnostic? CapacityProblem(Scenario scenario)
    {
        double load = scenario.LineLoad;
        if (load > 1 + CapacitySlack)
        {
            return ScenarioDiagnostics.OverCapacity(scenario);
        }

        bool isFull = load >= 1 - LeastIdleShare && !scenario.ChoosesRemanufacturedRate;
        if (isFull && (NeedsSetupTime(scenario, BatchKind.New) || NeedsSetupTime(scenario, BatchKind.Remanufactured)))
        {
            return ScenarioDiagnostics.NoTimeForSetups(scenario);
        }

        return null;
    }

    private static bool NeedsSetupTime(Scenario scenario, BatchKind kind) =>
        scenario.OutputOf(kind) > 0 && scenario.SetupTimeOf(kind) > 0;
}
