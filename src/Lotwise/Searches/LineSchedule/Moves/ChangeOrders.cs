namespace Lotwise.Searches.LineSchedule;

/// <summary>Gives a new run one material order more or less, or hands one of its orders to a run beside it.</summary>
internal sealed class ChangeOrders(SeededRandom random) : ItemMove(random)
{
    private const double ChanceOfHandingOver = 0.3;

    public override bool Propose(ItemRuns runs, int index)
    {
        if (runs.Problem.Material is not { HoldingCost: > 0 } and not { OrderCost: > 0 })
        {
            return false;
        }

        int orders = runs[index].MaterialOrders;
        int change = orders == 0 ? 1 : Random.Sign();

        // More orders than the run could place would only have to be taken back one by one.
        bool hasSpareOrders = orders > Math.Max(1, runs[index].Place.Orders.Count);
        if (runs[index].Kind != BatchKind.New || (change > 0 && hasSpareOrders))
        {
            return false;
        }

        runs.Change(index).MaterialOrders += change;
        int partner = Neighbour(runs, index, Random.Sign(), BatchKind.New);
        if (partner >= 0 && runs[partner].MaterialOrders >= change && Random.Chance(ChanceOfHandingOver))
        {
            runs.Change(partner).MaterialOrders -= change;
        }

        return true;
    }
}
