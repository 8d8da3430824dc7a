namespace Lotwise.Planning.Schedules;

/// <summary>The sizes that a buyer's batches may have. There is none if the fewest packs exceed the most.</summary>
/// <param name="Pack">The units in a pack.</param>
/// <param name="Fewest">The fewest packs in a batch.</param>
/// <param name="Most">The most packs in a batch.</param>
internal readonly record struct PackLimits(double Pack, long Fewest, long Most)
{
    /// <summary>More packs than a schedule may count, and few enough to multiply by a number of batches.</summary>
    private const double NoLimit = 1e13;

    /// <summary>A limit may miss a whole number of packs by this part of a pack.</summary>
    private const double Rounding = 1e-9;

    /// <param name="buyer">The buyer.</param>
    /// <param name="requiredStock">A batch fits on top of this, unless not even the smallest would.</param>
    public static PackLimits Of(Buyer buyer, double requiredStock)
    {
        double pack = buyer.PackSize ?? 1;
        long fewest = Math.Max(1, (long)Math.Ceiling(Math.Min(NoLimit, (buyer.MinShipment ?? 0) / pack) - Rounding));
        long most = Math.Min(PacksIn(buyer.MaxShipment), PacksIn(buyer.MaxBuyerStock));
        long aboveRequired = Math.Max(fewest, PacksIn(buyer.MaxBuyerStock - requiredStock));
        return new(pack, fewest, Math.Min(most, aboveRequired));

        long PacksIn(double? units)
        {
            double packs = (units ?? double.PositiveInfinity) / pack;
            return (long)Math.Floor(Math.Min(NoLimit, packs) + Rounding);
        }
    }
}
