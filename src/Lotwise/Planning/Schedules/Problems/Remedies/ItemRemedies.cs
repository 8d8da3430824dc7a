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
    private readonly string buyerName = item.BuyerInWords(buyerIndex);

    public Remedy? MoreBuyerStock(double lacking)
    {
        double stock = item.Stocks.Buyers[buyerIndex];
        double room = (buyer.MaxBuyerStock - stock) ?? double.PositiveInfinity;
        return room <= 0 ? null : InDoses(lacking, units => Dose(Math.Min(units, room)));

        Remedy Dose(double units)
        {
            Phrase action = $"Start with {ProblemText.Units(units)} more at {buyerName}";
            return Setting("stock", action, Fields.BuyerStockOnHand, stock + units);
        }
    }

    public Remedy? MoreMaterial(double lackingProduct)
    {
        return InDoses(WithSpareBatch(lackingProduct) * (item.Scenario.MaterialPerUnit ?? 1), Dose);

        Remedy Dose(double units)
        {
            Phrase action = $"Start with {ProblemText.Units(units)} more of material";
            return Setting("material", action, Fields.MaterialOnHand, (item.Stocks.Material ?? 0) + units);
        }
    }

    public Remedy? MoreReturns(double lacking)
    {
        return item.CanMake(BatchKind.Remanufactured) ? InDoses(WithSpareBatch(lacking), Dose) : null;

        Remedy Dose(double units)
        {
            Phrase action = $"Start with {ProblemText.Amount(units)} more returns";
            return Setting("returns", action, Fields.ReturnsOnHand, item.Stocks.Returns + units);
        }
    }

    public Remedy? LargerStore(double lacking)
    {
        return buyer.MaxBuyerStock is { } store ? InDoses(WithSpareBatch(lacking), units => Dose(store + units)) : null;

        Remedy Dose(double units)
        {
            Phrase action = $"Raise the {Fields.MaxBuyerStock} of {buyerName} to {Shown.Quantity(units)}";
            return Setting("store", action, Fields.MaxBuyerStock, units);
        }
    }

    public Remedy? LargerShipments()
    {
        Phrase action = $"Lift the limits on the shipments and the stock of {buyerName}";
        return Clearing("shipments", action, Fields.MaxShipment, Fields.MaxBuyerStock);
    }

    public Remedy? ExpressDeliveries()
    {
        Phrase action = $"Deliver to {buyerName} by express, with no {Fields.TransitTime}";
        return buyer.TransitTime > 0 ? Clearing("express", action, Fields.TransitTime) : null;
    }

    public Remedy? DeliveriesOnAnyDay()
    {
        Phrase action = $"Have {buyerName} take deliveries on any day";
        return Clearing("any day", action, Fields.DeliveryDays, Fields.BuyerHolidays);
    }

    public Remedy? OpenSupplier()
    {
        Phrase action = $"Have material supplied during the {Fields.SupplierHolidays}";
        return Clearing("supplier", action, Fields.SupplierHolidays);
    }

    /// <param name="late">The event.</param>
    /// <param name="id">Its id in the schedule.</param>
    public Remedy? Sooner(LateEvent late, string? id) =>
        Remedy.InDoses(DaysAhead.Select(days => Sooner(late, id, days)));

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

    private Remedy? Sooner(LateEvent late, string? id, int daysAhead)
    {
        var day = late.Needed.Date.AddDays(-daysAhead);
        day = day < frame.Start ? frame.Start : day;
        if (MovedTo(day, late.Event) is not { } moved)
        {
            return null;
        }

        string verb = late.Event.Kind == EventKind.Run ? "start" : "arrive";
        var replacement = moved with { Id = id, Source = late.Event.Source };
        var move = new MovedEvent(item.Place, replacement) { Item = item.Scenario.Item };
        return new("sooner", item.Place, $"Have the {late.Name} {verb} by {Shown.Day(day)}")
        {
            Move = new(late.Event, move),
        };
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

    private Remedy Setting(string sort, Phrase action, NumberField field, double value) =>
        new(sort, item.Place, action) { FieldChanges = [ChangeOf(field, TaskChanges.Allowed(value))] };

    /// <summary>Clears those of some fields that are given. Null if none is.</summary>
    private Remedy? Clearing(string sort, Phrase action, params Field[] fields)
    {
        List<FieldChange> changes = [.. fields.Where(IsGiven).Select(field => ChangeOf(field, value: null))];
        return changes.Count == 0 ? null : new(sort, item.Place, action) { FieldChanges = changes };

        bool IsGiven(Field field) => (field.IsPerBuyer ? field.Text(buyer) : field.Text(item.Scenario)) is not null;
    }

    private FieldChange ChangeOf(Field field, double? value)
    {
        string? owner = field.IsPerBuyer ? item.NameOfBuyer(buyerIndex) : null;
        return new(item.Place, owner, field, value) { Item = item.Scenario.Item };
    }
}
