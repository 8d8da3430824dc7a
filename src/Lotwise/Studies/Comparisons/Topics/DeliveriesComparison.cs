using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets a free order of the deliveries to several buyers beside serving each buyer in one block.</summary>
internal sealed class DeliveriesComparison(Baseline baseline)
{
    public Comparison Make()
    {
        bool usesBlocks = baseline.Free.DeliveryOrder == DeliveryOrder.Blocks;
        var inFreeOrder = baseline.Free with { DeliveryOrder = DeliveryOrder.Free };
        var inBlocks = baseline.Free with { DeliveryOrder = DeliveryOrder.Blocks };
        var freeOrder = baseline.Option("A free order", inFreeOrder, isBaseline: !usesBlocks);
        var blocks = baseline.Option("In blocks", inBlocks, isBaseline: usesBlocks);
        var finding = Findings.MissingPlan(freeOrder, blocks) ?? Finding(freeOrder, blocks);
        return Findings.Conclude(Topic.Deliveries, "The order of the deliveries", [freeOrder, blocks], finding);
    }

    private Phrase Finding(ComparedOption freeOrder, ComparedOption blocks)
    {
        string saving = blocks.ExtraOver(freeOrder) > 0 ? baseline.Wording.Saving(freeOrder, blocks) : "nothing";
        return $"A free order saves {saving} over serving the buyers in blocks.";
    }
}
