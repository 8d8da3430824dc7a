using Lotwise.Model;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Sets the best plan beside that of another scenario, and names the fields in which the two differ.</summary>
internal sealed class ScenarioComparison(Baseline baseline)
{
    /// <summary>Numbers that agree in this many digits are the same, since converting a time unit rounds.</summary>
    private const int ComparedDigits = 7;

    private const int LongestShownValue = 40;

    public Comparison WithSecond(Scenario other)
    {
        ArgumentNullException.ThrowIfNull(other);
        var first = baseline.BestAs("This scenario");
        var second = baseline.Option("Second scenario", InBaselineTimeUnit(other));
        var finding = Findings.MissingPlan(first, second) ?? SecondFinding(first, second);
        return Findings.Conclude(Topic.Scenario, "A second scenario", [first, second], finding);
    }

    /// <summary>
    /// A pinned scenario is an earlier one. Its best plan is shown as it was, and as it would be now.
    /// </summary>
    public Comparison WithPinned(Scenario earlier)
    {
        var now = baseline.BestAs("Now");
        var pinned = baseline.Option("Pinned", InBaselineTimeUnit(earlier.WithoutFixedDecisions()));
        var kept = new ComparedOption("The pinned plan now", baseline.Free, PriceNow(pinned.Result!))
        {
            IsGiven = true,
        };
        var finding = Findings.MissingPlan(now, pinned) ?? PinnedFinding(now, pinned, kept);
        return Findings.Conclude(Topic.Scenario, "Against the pinned plan", [now, pinned, kept], finding);
    }

    /// <summary>The sentences that say how two scenarios differ. There are none if they do not.</summary>
    private static List<Phrase> Differences(Scenario from, Scenario to)
    {
        List<Phrase> changes = [];
        foreach (var field in Fields.All)
        {
            string before = ShownValue(field, from);
            string after = ShownValue(field, to);
            if (field != Fields.Item && field != Fields.Description && before != after)
            {
                changes.Add($"{field} ({before} to {after})");
            }
        }

        List<Phrase> sentences = [];
        if (changes.Count > 0)
        {
            sentences.Add($"It differs in {Phrase.List(changes, "and")}.");
        }

        if (from.Currency is not null && to.Currency is not null && from.Currency != to.Currency)
        {
            sentences.Add($"Currencies are not converted.");
        }

        return sentences;
    }

    private static string ShownValue(Field field, Scenario scenario)
    {
        if (field is NumberField number && number.Get(scenario) is { } value)
        {
            return Words.Rounded(value, ComparedDigits);
        }

        return Words.Cut(field.Text(scenario) ?? "blank", LongestShownValue);
    }

    private Scenario InBaselineTimeUnit(Scenario other)
    {
        var unit = baseline.Free.TimeUnit;
        var converted = BuyerList.Resolve(other) with { TimeUnit = unit };
        if (other.TimeUnit == unit)
        {
            return converted;
        }

        foreach (var field in Fields.All.OfType<NumberField>())
        {
            if (field.Get(converted) is { } value && value > 0)
            {
                double inUnit = field.Convert(value, other.TimeUnit.Days(), unit.Days());
                double allowed = Math.Clamp(inUnit, SizeLimits.SmallestAmount, SizeLimits.LargestAmount);
                converted = field.With(converted, allowed);
            }
        }

        return converted;
    }

    private Result PriceNow(Result pinned) =>
        pinned.HasPlan ? Repricing.Price(baseline.Free, pinned.Plan.Outline, () => baseline.Best) : pinned;

    private Phrase SecondFinding(ComparedOption first, ComparedOption second) =>
        Findings.Sentences([CostOfSecond(second.ExtraOver(first)), .. Differences(first.Scenario, second.Scenario)]);

    private Phrase CostOfSecond(double extra)
    {
        if (extra == 0)
        {
            return $"Both scenarios cost the same.";
        }

        return $"The second scenario costs {baseline.Wording.Difference(extra)}.";
    }

    private Phrase PinnedFinding(ComparedOption now, ComparedOption pinned, ComparedOption kept)
    {
        var differences = Differences(pinned.Scenario, now.Scenario);
        if (differences.Count == 0)
        {
            return $"Change a number to see the difference.";
        }

        return Findings.Sentences([CostAgainstPinned(now.ExtraOver(pinned)), .. differences, CostOfKeeping(kept, now)]);
    }

    private Phrase CostAgainstPinned(double extra)
    {
        if (extra == 0)
        {
            return $"This scenario costs the same as the pinned one.";
        }

        return $"This scenario costs {baseline.Wording.Difference(extra)} than the pinned one.";
    }

    private Phrase CostOfKeeping(ComparedOption kept, ComparedOption now)
    {
        if (!kept.HasCosts)
        {
            return $"The pinned plan no longer fits.";
        }

        return $"Keeping the pinned plan would cost {baseline.Wording.Relative(kept, now)}.";
    }
}
