using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>
/// Sets the chain with its consignment agreement beside the <see cref="ChainWithoutAgreement"/>. It tells who gains,
/// and which payment between the parties would leave both better off.
/// </summary>
/// <remarks>
/// The chain without an agreement is defined for new product alone, with no carbon and no safety stock. So both sides
/// leave these out.
/// </remarks>
internal sealed class AgreementComparison(Baseline baseline)
{
    /// <summary>A gain below this share of the total cost is rounding.</summary>
    private const double Rounding = 1e-9;

    private const string Title = "With the agreement and without it";

    private bool LeavesOutReturns => baseline.Free.Returns > 0;

    /// <summary>The comparison, or null if the line could not make all demand new.</summary>
    public Comparison? Make()
    {
        var forward = baseline.Free with { Returns = null, CarbonPrice = null, EmissionsCap = null, FillRate = null };
        var with = baseline.Option("With the agreement", forward, isBaseline: forward == baseline.Free);
        if (!with.HasCosts)
        {
            return null;
        }

        var without = ChainWithoutAgreement.AsOption("Without it", forward);
        string title = LeavesOutReturns ? $"{Title}, if all were made new" : Title;
        var finding = Findings.MissingPlan(without) ?? Findings.Sentences(NoteOnReturns(), Finding(with, without));
        var comparison = Findings.Conclude(Topic.Agreement, title, [with, without], finding, Caveat());
        if (without.ExtraOver(with) > 0)
        {
            var gains = GainsOf(with, without);
            return comparison with { LeastPayment = -gains.Buyer, MostPayment = gains.Vendor };
        }

        return comparison;
    }

    private static Gains GainsOf(ComparedOption with, ComparedOption without) =>
        new(Vendor: without.Costs!.Vendor - with.Costs!.Vendor, Buyer: without.Costs.Buyer - with.Costs.Buyer);

    private static string GainsOrLoses(double gain)
    {
        string verb = gain >= 0 ? "gains" : "loses";
        return $"{verb} {Words.Money(Math.Abs(gain))}";
    }

    private Phrase? NoteOnReturns()
    {
        if (!LeavesOutReturns)
        {
            return null;
        }

        return $"Returns are left out here, since the chain without an agreement is defined only for new product.";
    }

    private Phrase? Caveat()
    {
        if (baseline.Free is { CarbonPrice: null, EmissionsCap: null, FillRate: null })
        {
            return null;
        }

        return $"Carbon and safety stock are left out on both sides.";
    }

    private Phrase Finding(ComparedOption with, ComparedOption without)
    {
        double saving = without.ExtraOver(with);
        var gains = GainsOf(with, without);
        if (saving == 0 && Math.Abs(gains.Vendor) < Rounding * with.TotalCost)
        {
            return $"The agreement changes nothing for either party.";
        }

        Phrase parties = $"The vendor {GainsOrLoses(gains.Vendor)} and the buyer {GainsOrLoses(gains.Buyer)}.";
        if (saving > 0)
        {
            string amount = baseline.Wording.Saving(with, without);
            return $"The agreement saves the chain {amount}. {parties} {Payment(gains)}";
        }

        string effect =
            saving == 0 ? "saves the chain nothing" : $"costs the chain {baseline.Wording.Rate(-saving)} more";
        return $"The agreement {effect}. {parties} No payment leaves both better off.";
    }

    /// <summary>How the parties could share a saving.</summary>
    private Phrase Payment(Gains gains)
    {
        double forEqualGains = Math.Abs(gains.Vendor - gains.Buyer) / 2;
        if (gains.Vendor >= 0 && gains.Buyer >= 0)
        {
            string payer = gains.Vendor > gains.Buyer ? "vendor" : "buyer";
            string amount = baseline.Wording.Rate(forEqualGains);
            return $"Both are better off as it is. For equal gains, the {payer} would pay {amount}.";
        }

        // The winner must make up the other's loss, and can pay at most its own gain.
        string direction = gains.Vendor > 0 ? "vendor pays the buyer" : "buyer pays the vendor";
        string least = Words.Money(-Math.Min(gains.Vendor, gains.Buyer));
        string most = baseline.Wording.Rate(Math.Max(gains.Vendor, gains.Buyer));
        return $"Both are better off if the {direction} between {least} and {most}; "
            + $"{Words.Money(forEqualGains)} gives them equal gains.";
    }

    /// <summary>What the agreement saves each party per time. A loss is negative.</summary>
    private sealed record Gains(double Vendor, double Buyer);
}
