using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Says in plain words what each comparison shows.</summary>
internal sealed class Findings(Scenario scenario)
{
    public Comparison Current(ComparedOption best, ComparedOption current) =>
        Of(Topic.Current, "Your current plan against the best", [best, current], () => Extra(best, current) > 0
                ? $"The best plan saves {Saving(best, current)}."
            : Extra(best, current) == 0 ? "The current plan is as cheap as the best."
            : $"The current plan is cheaper by {Saving(current, best)}.");

    public Comparison Scenarios(ComparedOption first, ComparedOption second) =>
        Of(Topic.Scenario, "A second scenario", [first, second], () =>
            (
                Extra(first, second) == 0
                    ? "Both scenarios cost the same."
                    : $"The second scenario costs {Rate(Math.Abs(Extra(first, second)))} {(Extra(first, second) > 0 ? "more" : "less")}."
            ) + Changes(first, second)
        );

    public Comparison Pinned(ComparedOption now, ComparedOption pinned, ComparedOption kept) =>
        Of(Topic.Scenario, "Against the pinned plan", [now, pinned, kept], () =>
            Changes(pinned, now) == ""
                ? "Change a number to see the difference."
                : (
                    Extra(pinned, now) == 0
                        ? "This scenario costs the same as the pinned one."
                        : $"This scenario costs {Rate(Math.Abs(Extra(pinned, now)))} {(Extra(pinned, now) > 0 ? "more" : "less")} than the pinned one."
                )
                    + Changes(pinned, now)
                    + (
                        kept.Costs is null
                            ? " The pinned plan no longer fits."
                            : $" Keeping the pinned plan would cost {More(now, kept)}."
                    )
        );

    public Comparison Agreement(ComparedOption with, ComparedOption without, bool isRecast, string? caveat)
    {
        double vendor = without.Costs?.Vendor - with.Costs?.Vendor ?? 0,
            buyer = without.Costs?.Buyer - with.Costs?.Buyer ?? 0,
            saving = Extra(with, without);
        string verdict =
            saving == 0
                ? "The agreement saves the chain nothing."
                : $"The agreement {(saving > 0 ? "saves" : "costs")} the chain {(saving > 0 ? Saving(with, without) : Rate(-saving) + " more")}.";
        string payment =
            !(saving > 0) ? "No payment leaves both better off."
            : vendor >= 0 && buyer >= 0
                ? $"Both are better off as it is. For equal gains, the {(vendor > buyer ? "vendor" : "buyer")} would pay {Rate(Math.Abs(vendor - buyer) / 2)}."
            : $"Both are better off if the {(vendor > 0 ? "vendor pays the buyer" : "buyer pays the vendor")} between {Words.Money(-Math.Min(vendor, buyer))} and {Rate(Math.Max(vendor, buyer))}; "
                + $"{Words.Money(Math.Abs(vendor - buyer) / 2)} gives them equal gains.";
        var comparison = Of(
            Topic.Agreement,
            $"With the agreement and without it{(isRecast ? ", if all were made new" : "")}",
            [with, without],
            () =>
                (
                    isRecast
                        ? "Returns are left out here, since the chain without an agreement is defined only for new product. "
                        : ""
                )
                + (
                    saving == 0 && Math.Abs(vendor) < 1e-9 * with.TotalCost
                        ? "The agreement changes nothing for either party."
                        : $"{verdict} The vendor {Gain(vendor)} and the buyer {Gain(buyer)}. {payment}"
                ),
            caveat
        );
        return saving > 0 ? comparison with { LeastPayment = -buyer, MostPayment = vendor } : comparison;

        static string Gain(double amount) => $"{(amount >= 0 ? "gains" : "loses")} {Words.Money(Math.Abs(amount))}";
    }

    public Comparison Policies(ComparedOption[] options) =>
        Of(
            Topic.Policies,
            "The three material policies",
            options,
            () =>
                string.Join(
                    ' ',
                    [
                        $"{options[0].Name} is the cheapest.",
                        .. options
                            .Skip(1)
                            .Where(other => other.Costs is not null)
                            .Select(other =>
                                other.Scenario.FixMaterialPolicy is not { } policy
                                || other.Result?.MaterialPolicy == policy
                                    ? $"{other.Name} costs {More(options[0], other)}."
                                    : $"{other.Name} comes down to one order per cycle."
                            ),
                    ]
                ),
            needed: 1
        );

    public Comparison Remanufacturing(ComparedOption closed, ComparedOption forward)
    {
        double extra = Extra(closed, forward),
            breakEven = (scenario.RemanufacturedUnitCost ?? 0) + (extra / closed.Result?.RemanufacturedRate ?? 0);
        string[] missing =
        [
            .. new[] { Fields.NewUnitCost, Fields.RemanufacturedUnitCost }
                .Where(field => field.Get(scenario) is null)
                .Select(field => field.Name),
        ];
        var comparison = Of(
            Topic.Remanufacturing,
            "The closed loop against the forward chain",
            [closed, forward],
            () =>
                (
                    extra == 0
                        ? "Both cost the same. "
                        : $"Making everything new costs {Rate(Math.Abs(extra))} {(extra > 0 ? "more" : "less")}, which is {Words.Percent(Math.Abs(extra) / closed.TotalCost)} of the closed loop's total cost. "
                )
                + (
                    scenario.NewUnitCost is null
                        ? $"They break even if a remanufactured unit costs {Words.Rounded(Math.Abs(breakEven))} {(breakEven >= 0 ? "more" : "less")} than a new one."
                    : breakEven >= 0 ? $"They break even at a remanufactured_unit_cost of {Words.Rounded(breakEven)}."
                    : "Even free remanufacturing would not pay."
                ),
            missing.Length == 0
                ? null
                : $"{Words.List(missing, "and")} {(missing.Length == 1 ? "is not given, and counts" : "are not given, and count")} as 0."
        );
        return forward.Costs is null ? comparison : comparison with { BreakEvenUnitCost = breakEven };
    }

    public Comparison Stages(ComparedOption three, ComparedOption paid, ComparedOption onPaper) =>
        Of(Topic.Stages, "Three stages against two", [three, paid, onPaper], () =>
            $"The plan that ignores material seems to cost {Rate(onPaper.TotalCost)}. With material bought as cheaply as its cycle allows, it costs {Words.Money(paid.TotalCost)}: "
            + $"{More(three, paid)}{(Math.Abs(Extra(three, paid)) < 1e-6 * three.Costs?.Subtotal ? " as" : " than")} the plan for all three stages."
        );

    public Comparison Sequences(ComparedOption best, ComparedOption newFirst, ComparedOption remanufacturedFirst) =>
        Of(
            Topic.Sequence,
            "The order of the batches",
            [best, newFirst, remanufacturedFirst],
            () =>
                string.Join(
                    ' ',
                    [
                        $"The best sequence is {best.Result?.Plan?.ShortSequence.Name}.",
                        .. new[] { newFirst, remanufacturedFirst }
                            .Where(other => other.Costs is not null)
                            .Select(other => $"{other.Name} costs {More(best, other)}."),
                    ]
                ),
            needed: 1
        );

    public Comparison Pauses(ComparedOption anywhere, ComparedOption atEnd) =>
        Of(Topic.Pauses, "Pauses between runs", [anywhere, atEnd], () =>
            Extra(anywhere, atEnd) > 0
                ? $"Pausing between runs saves {Saving(anywhere, atEnd)}, with {anywhere.Result?.Plan?.ShortSequence.Name}.{(scenario.MayPause ? "" : " To allow it, set idle_time to anywhere.")}"
                : $"Pausing between runs saves nothing, with up to {scenario.MostRuns} runs."
        );

    public Comparison Deliveries(ComparedOption free, ComparedOption blocks) =>
        Of(Topic.Deliveries, "The order of the deliveries", [free, blocks], () =>
            Extra(free, blocks) > 0
                ? $"A free order saves {Saving(free, blocks)} over serving the buyers in blocks."
                : "A free order saves nothing over serving the buyers in blocks."
        );

    public Comparison Emissions(ComparedOption[] steps) =>
        Of(
            Topic.Emissions,
            "Cost against emissions",
            steps,
            () =>
            {
                return steps.Length == 1
                    ? $"The cheapest plan emits {Words.Rounded(Emitted(steps[0]), 6)} per {scenario.TimeUnit.Word()}, and no plan emits much less."
                    : $"The cheapest plan emits {Words.Rounded(Emitted(steps[0]), 6)} per {scenario.TimeUnit.Word()}. {Cut(steps[1])}{(steps.Length > 2 ? " " + Cut(steps[^1]) : "")}";

                static double Emitted(ComparedOption step) => step.Result?.Emissions?.Total ?? 0;

                string Cut(ComparedOption step) =>
                    $"Cutting that by {Words.Percent(1 - (Emitted(step) / Emitted(steps[0])), 2)} costs {Rate(Extra(steps[0], step), steps[0].TotalCost)} more, "
                    + $"which is {Words.Rounded(Extra(steps[0], step) / (Emitted(steps[0]) - Emitted(step)), 3)} for each unit avoided.";
            },
            needed: 1
        );

    public Comparison Counts(ComparedOption[] options, bool beatsBest) =>
        Of(
            Topic.Counts,
            "The best cost for each number of batches",
            options,
            () =>
            {
                var others = options
                    .Skip(1)
                    .Where(option => option.Costs is not null)
                    .OrderBy(option => option.TotalCost)
                    .ToList();
                int near = others.Count(option => Extra(options[0], option) <= 0.01 * options[0].Costs?.Subtotal);
                return $"The best batch counts are {options[0].Name}. "
                    + (
                        others.Count == 0
                            ? "None of the other counts shown has a plan."
                            : $"Of the others shown, the cheapest is {others[0].Name}, which costs {More(options[0], others[0])}; {(near == 0 ? "none is" : near == 1 ? "one is" : $"{near} are")} within 1%."
                    );
            },
            beatsBest
                ? "These counts beat the unproven plan that the free search found; fix them to get theirs."
                : null,
            needed: 1
        );

    private static string Changes(ComparedOption from, ComparedOption to)
    {
        string[] changes =
        [
            .. Fields
                .All.Where(field => field != Fields.Item && Shown(field, from) != Shown(field, to))
                .Select(field => $"{field.Name} ({Shown(field, from)} to {Shown(field, to)})"),
        ];
        return (changes.Length == 0 ? "" : $" It differs in {Words.List(changes, "and")}.")
            + (
                from.Scenario.Currency is { } one && to.Scenario.Currency is { } other && one != other
                    ? " Currencies are not converted."
                    : ""
            );

        static string Shown(Field field, ComparedOption option) =>
            (
                field is NumberField number && number.Get(option.Scenario) is { } value
                    ? Words.Rounded(value, 7)
                    : field.Text(option.Scenario)
            )
                is { } text
                ? Words.Cut(text, 40)
                : "blank";
    }

    /// <summary>How much dearer another option is. Rounding is no difference, and an option without a cost gives NaN.</summary>
    private static double Extra(ComparedOption first, ComparedOption other) =>
        (other.Costs?.Subtotal - first.Costs?.Subtotal) + (other.Costs?.Charges - first.Costs?.Charges) is not { } extra
            ? double.NaN
        : Math.Abs(extra) <= (1e-9 * first.Costs?.Subtotal) + (1e-14 * first.TotalCost) ? 0
        : extra;

    /// <summary>The finding is only asked for if the options that it needs have costs.</summary>
    private static Comparison Of(
        Topic topic,
        string title,
        ComparedOption[] options,
        Func<string> finding,
        string? caveat = null,
        int needed = 2
    )
    {
        var lacking = options.Take(needed).FirstOrDefault(option => option.Costs is null);
        double gap = options
            .Where(option => option.Result?.Status == Status.Feasible && !option.IsGiven)
            .Max(option => option.Result?.Gap)
            ?? 0;
        string? doubt =
            gap > 0 ? $"Not all these plans are proven optimal; the widest gap is {Words.Percent(gap, 2)}." : null;
        return new(
            topic,
            title,
            Words.Join(
                Words.Join(
                    lacking is null ? finding() : $"There is no plan for '{lacking.Name}'. {lacking.Description}",
                    caveat
                ),
                doubt
            ) ?? "",
            options
        );
    }

    private string Rate(double amount, double? whole = null) =>
        Words.Rate(amount, scenario.Currency, scenario.TimeUnit, whole ?? 0);

    /// <summary>Shares are of the cost before unit costs, which is all that a plan can change.</summary>
    private string Saving(ComparedOption cheaper, ComparedOption dearer) =>
        $"{Rate(Extra(cheaper, dearer))} ({Words.Percent(Extra(cheaper, dearer) / dearer.Costs?.Subtotal ?? 0)})";

    private string More(ComparedOption first, ComparedOption other) =>
        Extra(first, other) is var extra && extra == 0 ? "the same"
        : Math.Abs(extra) < 1e-6 * first.Costs?.Subtotal ? "all but the same"
        : $"{Rate(Math.Abs(extra), first.Costs?.Subtotal)} ({Words.Percent(Math.Abs(extra) / first.Costs?.Subtotal ?? 0)}) {(extra > 0 ? "more" : "less")}";
}
