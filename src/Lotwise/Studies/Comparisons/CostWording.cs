using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Words costs and their differences, in a scenario's currency and unit of time.</summary>
/// <remarks>A percentage is of the cost before unit costs, which is all that a plan can change.</remarks>
internal sealed class CostWording(Scenario scenario)
{
    /// <summary>A difference below this share of the cost is not worth a figure.</summary>
    private const double Negligible = 1e-6;

    public static string MoreOrLess(double extra) => extra > 0 ? "more" : "less";

    public static bool IsAllButTheSame(ComparedOption option, ComparedOption reference) =>
        Math.Abs(option.ExtraOver(reference)) < Negligible * reference.Subtotal;

    /// <summary>Money per time, such as "82.35 EUR per year".</summary>
    /// <param name="amount">The amount.</param>
    /// <param name="whole">The total that it is a part of, if any.</param>
    public string Rate(double amount, double whole = 0) =>
        Words.Rate(amount, scenario.Currency, scenario.TimeUnit, whole);

    /// <summary>A difference either way, such as "82.35 per year less".</summary>
    public string Difference(double extra) => $"{Rate(Math.Abs(extra))} {MoreOrLess(extra)}";

    /// <summary>What one option saves against another, such as "212.53 per year (6.05%)".</summary>
    public string Saving(ComparedOption cheaper, ComparedOption dearer)
    {
        double saving = dearer.ExtraOver(cheaper);
        return $"{Rate(saving)} ({Words.Percent(saving / dearer.Subtotal)})";
    }

    /// <summary>What follows "it costs", such as "the same" or "212.53 per year (6.43%) more".</summary>
    public string Relative(ComparedOption option, ComparedOption reference)
    {
        double extra = option.ExtraOver(reference);
        if (extra == 0)
        {
            return "the same";
        }

        if (IsAllButTheSame(option, reference))
        {
            return "all but the same";
        }

        double size = Math.Abs(extra);
        return $"{Rate(size, reference.Subtotal)} ({Words.Percent(size / reference.Subtotal)}) {MoreOrLess(extra)}";
    }
}
