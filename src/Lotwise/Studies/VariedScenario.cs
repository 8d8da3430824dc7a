using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>A scenario whose numbers are being changed, one at a time, by a sweep or a sensitivity analysis.</summary>
/// <param name="Scenario">Its values.</param>
/// <param name="Shares">
/// The fields that were entered as a percentage of their <see cref="NumberField.Basis"/>. They stay that percentage as
/// the basis changes.
/// </param>
internal sealed record VariedScenario(Scenario Scenario, IReadOnlyList<NumberField> Shares)
{
    /// <summary>Why a change was refused, or null. After a refusal the scenario is not to be solved.</summary>
    public Diagnostic? Problem { get; private init; }

    /// <summary>The same with another value in a field, and in the fields that are percentages of it.</summary>
    /// <param name="field">The field.</param>
    /// <param name="value">Its new value.</param>
    /// <param name="isShare">Whether that value was entered as a percentage, and so follows later changes.</param>
    public VariedScenario With(NumberField field, double value, bool isShare)
    {
        var changed = Set(field, value);
        foreach (var share in Shares)
        {
            if (share.Basis == field && Following(share, field, value) is { } amount)
            {
                changed = changed.Set(share, amount);
            }
        }

        if (isShare == Shares.Contains(field))
        {
            return changed;
        }

        var otherShares = Shares.Where(share => share != field);
        return changed with { Shares = isShare ? [.. otherShares, field] : [.. otherShares] };
    }

    /// <summary>What a share comes to once its basis has a new value, or null if either has no value now.</summary>
    private double? Following(NumberField share, NumberField basis, double newBasis)
    {
        double oldBasis = basis.Get(Scenario) ?? 0;
        if (oldBasis <= 0 || share.Get(Scenario) is not { } part)
        {
            return null;
        }

        // A share of 100% must stay exactly that, without rounding.
        return part == oldBasis ? newBasis : part * newBasis / oldBasis;
    }

    /// <summary>Sets one field, unless that or an earlier change is refused.</summary>
    private VariedScenario Set(NumberField field, double value)
    {
        if (Problem is not null)
        {
            return this;
        }

        if (field.Objection(value) is { } why)
        {
            return this with { Problem = field.Refuse(Words.Exact(value), why) };
        }

        return this with
        {
            Scenario = field.With(Scenario, value),
        };
    }
}
