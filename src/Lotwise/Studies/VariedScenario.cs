using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>A scenario that is to be varied.</summary>
/// <param name="Scenario">Its values.</param>
/// <param name="Shares">The fields that were entered as a percentage of another. They stay that percentage as it changes.</param>
internal sealed record VariedScenario(Scenario Scenario, IReadOnlyList<NumberField> Shares)
{
    public VariedScenario(Scenario scenario)
        : this(BuyerList.Resolve(scenario ?? throw new ArgumentNullException(nameof(scenario))), []) { }

    /// <summary>Null, with the reason, if a value is then out of range.</summary>
    public VariedScenario? With(NumberField field, double value, bool isShare, out string? problem)
    {
        var changed = Scenario;
        problem = Set(field, value);
        foreach (var share in Shares)
        {
            if (share.Basis == field && field.Get(Scenario) is > 0 and var before && share.Get(Scenario) is { } part)
            {
                problem ??= Set(share, part == before ? value : part * value / before);
            }
        }

        return problem is not null
            ? null
            : new(
                changed,
                isShare == Shares.Contains(field) ? Shares
                    : isShare ? [.. Shares, field]
                    : [.. Shares.Where(share => share != field)]
            );

        string? Set(NumberField target, double amount)
        {
            if (target.Objection(amount) is { } why)
            {
                return target.Refuse(Words.Exact(amount), why).Message;
            }

            changed = target.With(changed, amount);
            return null;
        }
    }
}
