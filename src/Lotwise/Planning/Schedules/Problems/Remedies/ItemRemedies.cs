using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>The changes to one item that may help one of its buyers. Each is null where it does not apply.</summary>
internal sealed class ItemRemedies(LineItem item, int buyerIndex, LineFrame frame)
{
    /// <summary>The doses of more stock or room, as multiples of what the buyer lacks.</summary>
    private static readonly double[] Doses = [1, 1.5, 3];

    /// <summary>A firm event is moved to the day on which it is needed, and then these days further ahead.</summary>
    private static readonly int[] DaysAhead = [0, 3, 7];

    private readonly Buyer buyer = item.Buyers[buyerIndex];
    private readonly string buyerName = item.NameOfBuyer(buyerIndex) is { } name ? Words.Quote(name) : "the buyer";

    public Remedy? MoreBuyerStock(double lacking)
    {
        double stock = item.Stocks.Buyers[buyerIndex];
        double room = (buyer.MaxBuyerStock - stock) ?? double.PositiveInfinity;
        return room <= 0 ? null : InDoses(lacking, units => Dose(Math.Min(units, room)));

        Remedy Dose(double units) =>
            OfBuyer("stock", $"Start with {ProblemText.Units(units)} more at {buyerName}", each =>
                each with
                {
                    BuyerStockOnHand = TaskChanges.Allowed(stock + units),
                }
            );
    }

    public Remedy? MoreMaterial(double lackingProduct) =>
        InDoses(WithSpareBatch(lackingProduct) * (item.Scenario.MaterialPerUnit ?? 1), units =>
            OfScenario("material", $"Start with {ProblemText.Units(units)} more of material", each =>
                each with
                {
                    MaterialOnHand = TaskChanges.Allowed((item.Stocks.Material ?? 0) + units),
                }
            )
        );

    public Remedy? MoreReturns(double lacking)
    {
        return item.CanMake(BatchKind.Remanufactured) ? InDoses(WithSpareBatch(lacking), Dose) : null;

        Remedy Dose(double units) =>
            OfScenario("returns", $"Start with {ProblemText.Amount(units)} more returns", each =>
                each with
                {
                    ReturnsOnHand = TaskChanges.Allowed(item.Stocks.Returns + units),
                }
            );
    }

    public Remedy? LargerStore(double lacking)
    {
        return buyer.MaxBuyerStock is { } store ? InDoses(WithSpareBatch(lacking), units => Dose(store + units)) : null;

        Remedy Dose(double units) =>
            OfBuyer("store", $"Raise the {Fields.MaxBuyerStock} of {buyerName} to {Words.Rounded(units, 9)}", each =>
                each with
                {
                    MaxBuyerStock = TaskChanges.Allowed(units),
                }
            );
    }

    public Remedy? LargerShipments()
    {
        if (buyer.MaxShipment is null && buyer.MaxBuyerStock is null)
        {
            return null;
        }

        return OfBuyer("shipments", $"Lift the limits on the shipments and the stock of {buyerName}", each =>
            each with
            {
                MaxShipment = null,
                MaxBuyerStock = null,
            }
        );
    }

    public Remedy? ExpressDeliveries()
    {
        Phrase action = $"Deliver to {buyerName} by express, with no {Fields.TransitTime}";
        return buyer.TransitTime > 0 ? OfBuyer("express", action, each => each with { TransitTime = null }) : null;
    }

    public Remedy? DeliveriesOnAnyDay()
    {
        if (buyer.DeliveryDays is null && buyer.BuyerHolidays is null)
        {
            return null;
        }

        Phrase action = $"Have {buyerName} take deliveries on any day";
        return OfBuyer("any day", action, each => each with { DeliveryDays = null, BuyerHolidays = null });
    }

    public Remedy? OpenSupplier()
    {
        if (item.Scenario.SupplierHolidays is null)
        {
            return null;
        }

        Phrase action = $"Have material supplied during the {Fields.SupplierHolidays}";
        return OfScenario("supplier", action, each => each with { SupplierHolidays = [] });
    }

    public Remedy? Sooner(LateEvent late) => Remedy.InDoses(DaysAhead.Select(days => Sooner(late, days)));

    /// <summary>An amount rounded up to two digits, or to whole units from 10 up to 1,000.</summary>
    private static double RoundedUp(double amount)
    {
        double step = amount is >= 10 and < 1000 ? 1 : Math.Pow(10, Math.Floor(Math.Log10(amount)) - 1);
        return Words.Tidy(Minutes.Up(amount / step) * step);
    }

    private Remedy? InDoses(double amount, Func<double, Remedy> doseOf)
    {
        double least = Math.Min(1, buyer.PackSize ?? 1) * Math.Min(1, item.Scenario.MaterialPerUnit ?? 1);
        return Remedy.InDoses(Doses.Select(factor => doseOf(RoundedUp(factor * Math.Max(amount, least)))));
    }

    /// <summary>
    /// Batches are whole packs and runs have a least size, so what a buyer lacks is not quite enough.
    /// </summary>
    private double WithSpareBatch(double lacking)
    {
        var limits = PackLimits.Of(buyer, requiredStock: 0);
        return Math.Max(lacking + (limits.Fewest * limits.Pack), item.Scenario.MinRun ?? 0);
    }

    private Remedy? Sooner(LateEvent late, int daysAhead)
    {
        var day = late.Needed.Date.AddDays(-daysAhead);
        day = day < frame.Start ? frame.Start : day;
        if (MovedTo(day, late.Event) is not { } moved)
        {
            return null;
        }

        string verb = late.Event.Kind == EventKind.Run ? "start" : "arrive";
        return new("sooner", item.Place, $"Have the {late.Name} {verb} by {Words.Day(day)}", task =>
            task.WithItem(item.Place, each => each with { Given = each.Given.WithMoved(late.Event, moved) })
        );
    }

    /// <summary>A firm event as it would be on an earlier day, or null if a shipment cannot leave so soon.</summary>
    private FirmEvent? MovedTo(DateTime day, ScheduledEvent firm)
    {
        var timeline = frame.Timeline;
        var fact = FirmEvent.Of(firm);
        if (firm.Kind == EventKind.Run)
        {
            long setup = timeline.SetupMinutesOf(item.Scenario, firm.BatchKind!.Value);
            long worked = Math.Max(setup, timeline.WorkedBy(day));
            return fact with { Start = timeline.Date(frame.Clock.StartAfter(worked)), End = null };
        }

        if (firm.Kind == EventKind.MaterialOrder || firm.Start < frame.Start)
        {
            return fact with { Start = firm.Start < day ? firm.Start : day, End = day };
        }

        long departure = Routes.To(buyer, item.Scenario.TimeUnit, timeline).LastDeparture(timeline.Minute(day));
        return departure < 0 ? null : fact with { Start = timeline.Date(departure), End = null };
    }

    private Remedy OfBuyer(string sort, Phrase action, Func<Buyer, Buyer> change) =>
        OfScenario(sort, action, scenario => scenario.WithBuyer(buyerIndex, change));

    private Remedy OfScenario(string sort, Phrase action, Func<Scenario, Scenario> change) =>
        new(sort, item.Place, action, task =>
            task.WithItem(item.Place, each => each with { Scenario = change(each.Scenario) })
        );
}
