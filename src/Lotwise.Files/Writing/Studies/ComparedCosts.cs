using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>The costs that a comparison sets side by side: each component, each party's part, and the totals.</summary>
internal static class ComparedCosts
{
    /// <summary>Two options are alike if no figure differs by more than this share of the cost.</summary>
    private const double Rounding = 1e-9;

    private static readonly CostPart Subtotal = new("Before unit costs", "cost", costs => costs.Subtotal);
    private static readonly CostPart Total = new("Total", "total_cost", costs => costs.Subtotal + costs.Charges);

    /// <summary>The figures in the order in which they add up.</summary>
    private static readonly CostPart[] Figures =
    [
        .. CostParts.All,
        Subtotal,
        new("Of that, the vendor's", "vendor_cost", costs => costs.Vendor),
        new("Of that, the buyer's", "buyer_cost", costs => costs.Buyer),
        .. CostParts.Others,
        Total,
    ];

    /// <summary>The figures in the order of a table's columns, with the total first.</summary>
    public static CostPart[] TotalFirst { get; } = [.. Enumerable.Reverse(Figures)];

    /// <summary>Whether two options have costs, and these agree in every figure.</summary>
    public static bool AreAlike(ComparedOption option, ComparedOption other)
    {
        if (option.Costs is not { } costs || other.Costs is not { } otherCosts)
        {
            return false;
        }

        return Figures.All(figure => Math.Abs(figure.Of(costs) - figure.Of(otherCosts)) <= Rounding * costs.Subtotal);
    }

    /// <summary>
    /// A line for each figure that is not 0 throughout: its amounts, and how they differ from the first.
    /// </summary>
    public static IEnumerable<string[]> Lines(CostBreakdown[] options)
    {
        var first = options[0];
        foreach (var figure in FiguresWorthShowing(options))
        {
            double[] amounts = Array.ConvertAll(options, costs => figure.Of(costs));
            var differences = amounts.Skip(1).Select(amount => Display.Difference(amount - amounts[0], first.Subtotal));
            yield return [figure.Name, .. amounts.Select(amount => Words.Money(amount)), .. differences];
        }
    }

    private static IEnumerable<CostPart> FiguresWorthShowing(CostBreakdown[] options)
    {
        var figures = Figures.Where(figure => options.Any(costs => figure.Of(costs) > 0));
        if (options.Any(costs => costs.Charges > 0))
        {
            return figures;
        }

        // Without unit, disposal or carbon costs, the subtotal is the total.
        var withoutTotal = figures.Where(figure => figure != Total);
        return withoutTotal.Select(figure => figure == Subtotal ? figure with { Name = Total.Name } : figure);
    }
}
