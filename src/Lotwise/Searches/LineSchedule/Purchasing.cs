using Lotwise.Model;

namespace Lotwise.Searches.LineSchedule;

/// <summary>Orders material for dated lots. An order arrives as the stock runs out, and lasts until the ideal cycle would have its next.</summary>
/// <remarks>All positions count the new units made since the start.</remarks>
internal sealed class Purchasing
{
    private readonly CyclePlant plant;
    private readonly List<TimedLot> lots;
    private readonly List<double> orderPoints = [];
    private readonly bool wholeBatches;

    public Purchasing(CyclePlant plant, List<TimedLot> all, double? onHand)
    {
        (this.plant, lots) = (plant, plant.UsesMaterial ? all.FindAll(timed => timed.Lot.Kind == BatchKind.New) : []);
        wholeBatches = plant.Plan.Outline.MaterialBefore.Length > 0 || plant.Plan.OrderSpan.IsEmpty;
        double[][] shares = [.. plant.Runs.Select(Shares)];
        double beforeFirstOrder = 0;
        foreach (var (lot, start) in lots)
        {
            foreach (double share in lot.Model is { } model ? shares[model] : [0])
            {
                orderPoints.Add(
                    lot.MadeBefore + (wholeBatches ? NearestEnd(lot, share * lot.Units) : share * lot.Units)
                );
            }

            for (
                int batch = 0;
                batch < lot.Through.Length && Reaches(new(lot, start), lot.Before(batch)) < plant.FirstMaterial;
                batch++
            )
            {
                beforeFirstOrder = lot.MadeBefore + lot.Through[batch];
            }
        }

        OnHand = onHand ?? CyclePlant.Up(beforeFirstOrder * plant.MaterialPerUnit);
    }

    /// <summary>As given, or else what is used before an order can arrive.</summary>
    public double OnHand { get; }

    public IEnumerable<ScheduledEvent> Orders()
    {
        var plan = plant.Plan;
        double perCycle =
                plant.Stretch * plan.Runs.Sum(run => run.Kind == BatchKind.New ? run.Batches * run.BatchSize : 0),
            perUnit = plant.MaterialPerUnit;
        double smallest = plan.OrderSpan.IsEmpty
            ? 0
            : plant.Stretch * plan.MaterialOrders.Min(order => order.Quantity) / perUnit;
        double supplied = OnHand,
            least = plan.CyclesPerMaterialOrder > 1 ? smallest - (perCycle / 2) : smallest / 2;
        int point = 0;
        foreach (var timed in lots)
        {
            double first = timed.Lot.MadeBefore,
                last = timed.Lot.Made(BatchKind.New);
            for (double runsOut; (runsOut = supplied / perUnit) < last - CyclePlant.Tiny; )
            {
                // Orders are whole units of material, so less than one may be left over. That does not delay the next.
                int found = Array.BinarySearch(timed.Lot.Through, runsOut - first + CyclePlant.Tiny),
                    batch = found >= 0 ? found + 1 : ~found;
                double needed = wholeBatches
                    ? timed.Lot.Before(Math.Min(batch, timed.Lot.Through.Length - 1))
                    : Math.Max(0, runsOut - first - (1 / perUnit));
                long arrives = Math.Max(plant.FirstMaterial, Reaches(timed, needed));
                while (point < orderPoints.Count && orderPoints[point] <= runsOut + least + CyclePlant.Tiny)
                {
                    point++;
                }

                double until = point < orderPoints.Count ? orderPoints[point] : Math.Max(last, runsOut + smallest);
                double quantity = Math.Max(
                    1,
                    CyclePlant.Up(Math.Max((until * perUnit) - supplied, plant.Scenario.MinMaterialOrder ?? 0))
                );
                supplied += quantity;
                yield return new()
                {
                    Kind = EventKind.MaterialOrder,
                    Start = plant.Date(plant.Work.LastOpen(arrives - plant.Lead)),
                    End = plant.Date(arrives),
                    Quantity = quantity,
                };
            }
        }
    }

    /// <summary>What a lot has made at the end of the batch that is nearest to some units.</summary>
    private static double NearestEnd(Lot lot, double units)
    {
        int next = Math.Min(
            Array.BinarySearch(lot.Through, units) is var found && found >= 0 ? found : ~found,
            lot.Through.Length - 1
        );
        return next < 0 ? 0
            : units - lot.Before(next) <= lot.Through[next] - units ? lot.Before(next)
            : lot.Through[next];
    }

    /// <summary>How far into a run of the ideal cycle its orders arrive. Without material costs, each run orders its own.</summary>
    private double[] Shares(IdealRun run) =>
        plant.Plan.OrderSpan.IsEmpty
            ? [0]
            :
            [
                .. plant
                    .Plan.MaterialOrders.Select(order => (order.Time - run.Start) / (run.End - run.Start))
                    .Where(share => share is > -1e-9 and < 1 - 1e-9),
            ];

    /// <summary>The minute in which a lot goes on after some units.</summary>
    private long Reaches(TimedLot timed, double units) =>
        plant.Work.StartAfter(timed.Start + CyclePlant.Down(units / plant.Speed(BatchKind.New)));
}
