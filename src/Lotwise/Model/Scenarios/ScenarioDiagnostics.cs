namespace Lotwise.Model;

/// <summary>What is said about a scenario whose fields do not go together.</summary>
internal static class ScenarioDiagnostics
{
    /// <summary>A load above this is more often a mix of time units than a slow line.</summary>
    private const double SuspectLoad = 2.5;

    public static Diagnostic NeededWith(Field missing, Field given) => missing.Missing($", and is needed with {given}");

    public static Diagnostic NoRemanufacturingRate(Scenario scenario)
    {
        var field = Fields.RemanufacturingRate;
        bool isMissing = scenario.RemanufacturingRate is null;
        string code = isMissing ? "missing-field" : "invalid-value";
        string value = isMissing ? "missing" : "0";
        return new Diagnostic(code, $"{field} is {value}, and is needed with {Fields.Returns}.")
            .About(field)
            .WithRemedy($"Enter a number above 0.");
    }

    /// <param name="given">The field that only makes sense where material is planned.</param>
    /// <param name="shortName">What the remedy calls that field.</param>
    public static Diagnostic MaterialWithoutCosts(Field given, string shortName) =>
        new Diagnostic("material-without-costs", $"{given} is given, but material is not planned without its costs.")
            .About(given)
            .WithRemedy($"Enter {Fields.MaterialOrderCost} and {Fields.MaterialHoldingCost}, or clear {shortName}.");

    public static Diagnostic FullFillRate() =>
        new Diagnostic("full-fill-rate", $"{Fields.FillRate} is 1, which no safety stock can hold.")
            .About(Fields.FillRate)
            .WithRemedy($"Enter a share below 1, such as 99%.");

    public static Diagnostic TooManyRuns(int runs) =>
        new Diagnostic(
            "too-many-runs",
            $"{Fields.MaxRuns} is {runs}, which is past the limit of {SizeLimits.RunsWithPauses}."
        )
            .About(Fields.MaxRuns)
            .WithValue("runs", runs)
            .WithValue("limit", SizeLimits.RunsWithPauses)
            .WithRemedy($"Enter a lower number.");

    public static Diagnostic RateAboveReturns(double rate, double usable) =>
        new Diagnostic(
            "rate-above-returns",
            $"{Fields.FixRemanufacturedRate} is {Words.Exact(rate)}, "
                + $"but the usable returns and demand allow at most {Words.Exact(usable)}."
        )
            .About(Fields.FixRemanufacturedRate)
            .WithValue("rate", rate)
            .WithValue("limit", usable)
            .WithRemedy($"Lower or clear it.");

    public static Diagnostic BuyerListedTwice(string name) =>
        new Diagnostic("buyer-listed-twice", $"buyer {Words.Quote(name)} is listed twice.")
            .About(Fields.Buyer)
            .WithValue("buyer", name)
            .WithRemedy($"Give each buyer a name of its own.");

    public static Diagnostic DemandIsNotTheTotal(double demand, double total) =>
        new Diagnostic(
            "demand-is-not-the-total",
            $"{Fields.Demand} is {Words.Exact(demand)}, but the buyers' demands add up to {Words.Exact(total)}."
        )
            .About(Fields.Demand)
            .WithValue("demand", demand)
            .WithValue("total", total)
            .WithRemedy($"Leave it out: each buyer has its own.");

    public static Diagnostic NoTimeForSetups(Scenario scenario)
    {
        var diagnostic = new Diagnostic("no-time-for-setups", $"The line has no idle time, so it has none for setups.")
            .About(Fields.ProductionRate, Fields.RemanufacturingRate, Fields.SetupTime, Fields.RemanufacturingSetupTime)
            .WithRemedy(
                $"Raise {Fields.ProductionRate} or {Fields.RemanufacturingRate}, "
                    + $"or clear {Fields.SetupTime} and {Fields.RemanufacturingSetupTime}."
            );

        bool rateFillsTheLine =
            scenario.FixRemanufacturedRate is null
            && scenario.RemanufacturedRate < RemanufacturingRange.Of(scenario).Usable;
        return rateFillsTheLine ? diagnostic.WithRemedy($"Or set {Fields.Remanufacture} to best.") : diagnostic;
    }

    public static Diagnostic OverCapacity(Scenario scenario)
    {
        double load = scenario.LineLoad;
        var kinds = Array.FindAll(Enum.GetValues<BatchKind>(), kind => scenario.OutputOf(kind) > 0);
        var needs = Phrase.Join(", and ", kinds.Select(kind => TimeNeeded(scenario, kind)));
        var diagnostic = new Diagnostic(
            "over-capacity",
            $"The line cannot keep up: it is {Words.Percent(load - 1)} over capacity. {needs}."
        )
            .About(kinds.Select(SpeedField))
            .WithValue("load", load)
            .WithRemedy(FasterLine(scenario, kinds));

        if (load > SuspectLoad)
        {
            return diagnostic.WithRemedy(
                $"Check first that demand and the rates are all per {scenario.TimeUnit.Word()}."
            );
        }

        return diagnostic;
    }

    private static Phrase TimeNeeded(Scenario scenario, BatchKind kind) =>
        $"{Words.Rounded(scenario.OutputOf(kind), 7)} {kind.Word()} units "
        + $"at a {SpeedField(kind)} of {Words.Rounded(scenario.SpeedOf(kind), 9)} "
        + $"take {Words.Percent(scenario.LineLoadOf(kind), 4)} of its time";

    private static Phrase FasterLine(Scenario scenario, BatchKind[] kinds)
    {
        List<Phrase> speeds = [];
        foreach (var kind in kinds)
        {
            double timeLeft = 1 - scenario.LineLoadOf(kind.Other());
            if (timeLeft > 0)
            {
                speeds.Add($"{SpeedField(kind)} above {Words.Rounded(scenario.OutputOf(kind) / timeLeft, 7)}");
            }
        }

        if (speeds.Count == 0)
        {
            return $"Raise both rates by more than {Words.Percent(scenario.LineLoad - 1)}.";
        }

        return $"Raise {Phrase.Join(", or ", speeds)}.";
    }

    private static Field SpeedField(BatchKind kind) =>
        kind == BatchKind.New ? Fields.ProductionRate : Fields.RemanufacturingRate;
}
