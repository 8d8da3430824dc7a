namespace Lotwise.Tests.Support;

/// <summary>The model's formulas, batch by batch as docs/model.md states them. They share no code with the product.</summary>
internal static class Formulas
{
    /// <summary>A and B of a closed-loop sequence, without material.</summary>
    public static (double A, double B) Sequence(Scenario s, string sequence)
    {
        double r = s.Returns!.Value,
            end = 0,
            delivered = 0,
            remade = 0,
            opening = 0,
            returnsOpening = 0;
        double a = 0,
            vendor = 0,
            buyer = -s.Demand / 2,
            returns = r / 2;
        var (made, remanufactured) = (Batch(s, sequence, 'M'), Batch(s, sequence, 'R'));
        for (int j = 0; j < sequence.Length; j++)
        {
            var (q, t) = sequence[j] == 'M' ? made : remanufactured;
            end += t;
            opening = Math.Max(opening, (s.Demand * end) - delivered);
            delivered += q;
            vendor += q * t / 2;
            buyer += q * (1 - end);
            bool startsRun = j == 0 || sequence[j] != sequence[j - 1];
            a +=
                s.ShipmentCost
                + (startsRun ? (sequence[j] == 'M' ? s.SetupCost : s.RemanufacturingSetupCost)!.Value : 0);
            if (sequence[j] == 'R')
            {
                remade += q;
                returnsOpening = Math.Max(returnsOpening, remade - (r * end));
                returns -= q * (1 - end + (t / 2));
            }
        }

        return (
            a,
            (s.VendorHoldingCost * vendor)
                + (s.BuyerHoldingCost * (buyer + opening))
                + (s.ReturnsHoldingCost!.Value * (returns + returnsOpening))
        );
    }

    /// <summary>The average stock of material at T = 1 and u = 1.</summary>
    public static double Material(Scenario s, string sequence, IReadOnlyList<int> before)
    {
        var (made, remanufactured) = (Batch(s, sequence, 'M'), Batch(s, sequence, 'R'));
        double start = 0,
            arrival = 0,
            stock = 0;
        for (int j = 0; j < sequence.Length; j++)
        {
            arrival = before.Contains(j + 1) ? start : arrival;
            stock += sequence[j] == 'M' ? made.Size * (start + (made.Duration / 2) - arrival) : 0;
            start += sequence[j] == 'M' ? made.Duration : remanufactured.Duration;
        }

        return stock;
    }

    /// <summary>The highest stock at the buyer at T = 1.</summary>
    public static double Peak(Scenario s, string sequence)
    {
        var (made, remanufactured) = (Batch(s, sequence, 'M'), Batch(s, sequence, 'R'));
        double level = 0,
            lowest = 0,
            highest = 0;
        foreach (char kind in sequence)
        {
            var (q, t) = kind == 'M' ? made : remanufactured;
            lowest = Math.Min(lowest, level -= s.Demand * t);
            highest = Math.Max(highest, level += q);
        }

        return highest - lowest;
    }

    public static double ClosedLoop(Scenario s, string sequence, IReadOnlyList<int> before, int u)
    {
        var (a, b) = Sequence(s, sequence);
        return WithMaterial(s, a, b, Material(s, sequence, before), before.Count, u, Sizes.Of(s, sequence, before));
    }

    public static double WithMaterial(Scenario s, double a, double b, double material, int m, int u, Sizes sizes) =>
        Cost(
            s,
            a + ((s.MaterialOrderCost ?? 0) * m / u),
            b
                + (
                    (s.MaterialHoldingCost ?? 0)
                    * (s.MaterialPerUnit ?? 1)
                    * (material + ((s.Demand - s.Returns!.Value) * (u - 1) / 2))
                ),
            sizes with
            {
                SmallestOrder = sizes.SmallestOrder * u,
            }
        );

    public static double Forward(Scenario s, int n, int m, int u)
    {
        double d = s.Demand,
            p = s.ProductionRate!.Value;
        return Cost(
            s,
            s.SetupCost!.Value + (n * s.ShipmentCost) + ((s.MaterialOrderCost ?? 0) * m / u),
            (s.VendorHoldingCost * d * d / (2 * p * n))
                + (s.BuyerHoldingCost * ((d * d / (2 * p * n)) + (d * (1 - (d / p)) / 2)))
                + ((s.MaterialHoldingCost ?? 0) * (s.MaterialPerUnit ?? 1) * d / 2 * ((d / (p * m)) + u - 1)),
            new(d / n, d / n, d - ((n - 1) * d * d / (p * n)), d * u / m)
        );
    }

    /// <summary>Infinite if no cycle time keeps to the limits.</summary>
    private static double Cost(Scenario s, double a, double b, Sizes sizes)
    {
        double shortest = Math.Max(s.FixCycleTime ?? 0, (s.MinShipment ?? 0) / sizes.SmallestBatch);
        shortest = Math.Max(shortest, s.MinMaterialOrder / (s.MaterialPerUnit ?? 1) / sizes.SmallestOrder ?? 0);
        double longest = Math.Min(s.FixCycleTime ?? 1e300, s.MaxCycleTime ?? 1e300);
        longest = Math.Min(
            longest,
            Math.Min(s.MaxShipment / sizes.LargestBatch ?? 1e300, s.MaxBuyerStock / sizes.Peak ?? 1e300)
        );
        double t = Math.Min(Math.Max(Math.Sqrt(a / b), shortest), longest);
        return shortest > longest * (1 + 1e-13) ? double.PositiveInfinity : (a / t) + (b * t);
    }

    private static (double Size, double Duration) Batch(Scenario s, string sequence, char kind)
    {
        double size =
            (kind == 'M' ? s.Demand - s.Returns!.Value : s.Returns!.Value) / sequence.Count(letter => letter == kind);
        return (size, size / (kind == 'M' ? s.ProductionRate : s.RemanufacturingRate)!.Value);
    }

    /// <summary>What the limits bound, at T = 1 and u = 1, in units of product.</summary>
    internal readonly record struct Sizes(double SmallestBatch, double LargestBatch, double Peak, double SmallestOrder)
    {
        public static Sizes Of(Scenario s, string sequence, IReadOnlyList<int> before)
        {
            double made = Batch(s, sequence, 'M').Size,
                remade = Batch(s, sequence, 'R').Size,
                fewest = sequence.Length;
            for (int order = 0; order < before.Count; order++)
            {
                fewest = Math.Min(
                    fewest,
                    sequence
                        .AsSpan()[
                            (before[order] - 1)..(order + 1 < before.Count ? before[order + 1] - 1 : sequence.Length)
                        ]
                        .Count('M')
                );
            }

            return new(Math.Min(made, remade), Math.Max(made, remade), Formulas.Peak(s, sequence), fewest * made);
        }
    }
}
