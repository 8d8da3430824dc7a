namespace Lotwise.Planning.Schedules;

/// <summary>Lists the remedies that are worth a trial for each problem of a line, the most promising first.</summary>
internal sealed class RemedyChoice(LineFacts line, IReadOnlyList<LowStock> lowStocks)
{
    private readonly LineFrame frame = line.Frame;
    private readonly LineRemedies ofLine = new(line.Frame);

    /// <summary>All items that wait because of an overload share its remedies, and so their trials.</summary>
    public Remedy?[] ForOverload => field ??= RemediesOf(line.Overload!);

    public Remedy?[] For(LowStock low, ItemNeeds needs)
    {
        var ofItem = new ItemRemedies(low.Item, low.Buyer, frame);
        var stock = ofItem.MoreBuyerStock(low.Depth);
        Remedy?[] ofCause = low.Cause.Kind switch
        {
            CauseKind.Material =>
            [
                ofItem.MoreMaterial(LackOfAllBuyers(low)),
                stock,
                ofItem.OpenSupplier(),
                ofItem.MoreReturns(LackOfAllBuyers(low)),
                ofItem.ExpressDeliveries(),
            ],
            CauseKind.Returns => [ofItem.MoreReturns(LackOfAllBuyers(low)), stock, ofItem.ExpressDeliveries()],
            CauseKind.FirstDelivery =>
            [
                stock,
                ofItem.ExpressDeliveries(),
                ofLine.OpenHolidays(low.Time),
                ofItem.DeliveriesOnAnyDay(),
            ],
            CauseKind.SmallStore =>
            [
                ofItem.LargerStore(low.Depth),
                ofItem.DeliveriesOnAnyDay(),
                ofLine.OpenHolidays(low.Time),
            ],
            CauseKind.Overload => [.. ForOverload, stock],
            _ =>
            [
                stock,
                ofLine.Unfreeze(),
                ofLine.Overtime([WorkFor(low, needs)]),
                ofLine.OpenHolidays(low.Time),
                ofItem.LargerStore(low.Depth),
                ofItem.ExpressDeliveries(),
            ],
        };
        return [.. ForLateEvent(low), .. ofCause];
    }

    public Remedy?[] ForLateEvent(LowStock low)
    {
        if (low.Cause.Late is not { } late)
        {
            return [];
        }

        string? id = EventIds.OfFirm(late.Event, low.Outcome, frame.Start);
        return [new ItemRemedies(low.Item, low.Buyer, frame).Sooner(late, id)];
    }

    /// <summary>Fewer shipments emit less, and so do fewer new units.</summary>
    public Remedy?[] ForEmissions(ItemOutcome outcome)
    {
        var item = outcome.Item;
        var scenario = item.Scenario;
        var ofBuyers = item.Buyers.Select((_, index) => new ItemRemedies(item, index, frame)).ToList();
        double excess = ExcessEmissions.Of(outcome) * frame.Horizon.ShownDays / scenario.TimeUnit.Days();
        double perNewUnit = scenario.EmissionsPerNewUnit ?? 0;
        double savedByReturn = perNewUnit - (scenario.EmissionsPerRemanufacturedUnit ?? 0);
        return
        [
            .. ofBuyers.Select(remedies => remedies.LargerShipments()),
            savedByReturn > 0 ? ofBuyers[0].MoreReturns(excess / savedByReturn) : null,
            perNewUnit > 0 ? ofBuyers[0].MoreBuyerStock(excess / perNewUnit) : null,
        ];
    }

    private Remedy?[] RemediesOf(Overload overload)
    {
        var time = new TimePeriod(frame.Start, frame.Timeline.Date(overload.Peak.Time));
        double load = line.Items.Sum(outcome => outcome.Item.Scenario.LineLoad);
        return [ofLine.LongerDaysForGood(load), ofLine.Overtime(overload.Behind), ofLine.OpenHolidays(time)];
    }

    /// <summary>An item's buyers share its material and its returns.</summary>
    private double LackOfAllBuyers(LowStock low)
    {
        var alike = lowStocks.Where(other => other.Item.Place == low.Item.Place && other.Cause.Kind == low.Cause.Kind);
        return alike.Where(other => other.Kind == low.Kind).Sum(other => other.Depth);
    }

    /// <summary>The work that would bring what a buyer lacks before its stock first runs low.</summary>
    private WorkDue WorkFor(LowStock low, ItemNeeds needs)
    {
        long due = needs.Buyers[low.Buyer].Route.Transit.LatestStart(frame.Timeline.Minute(low.Time.Start));
        due = Math.Max(0, due);
        return new(due, needs.ShortestSetup + needs.MinutesFor(low.Depth, due), Worked: 0);
    }
}
