using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Says what an item's schedule assumes, and what else its reader should know.</summary>
internal static class ScheduleNotes
{
    /// <summary>With fewer cycles than this, the cost says little about the long run.</summary>
    private const int EnoughCycles = 5;

    private const int DaysPerWeek = 7;

    /// <param name="item">The item, with all its stocks.</param>
    /// <param name="frame">Its horizon and its calendar.</param>
    /// <param name="events">Its events.</param>
    /// <param name="highestStocks">Each buyer's highest stock just after a delivery.</param>
    public static List<Diagnostic> Of(
        LineItem item,
        LineFrame frame,
        IReadOnlyList<ScheduledEvent> events,
        IReadOnlyList<double> highestStocks
    )
    {
        Diagnostic?[] notes =
        [
            AssumedStock(item),
            .. item.Notes,
            RatesPerDay(item.Scenario, frame.Timeline.Calendar),
            OverfullStore(item),
            .. item.Buyers.Select((_, index) => OverfilledByFirmShipment(item, index, highestStocks[index])),
            UnusedReturns(item),
            LimitedRuns(item),
            NoSafetyStock(item),
            events.Count == 0 ? NothingToDo() : FewCycles(item.Cycle, frame.Horizon),
        ];
        return [.. notes.OfType<Diagnostic>()];
    }

    private static Diagnostic? AssumedStock(LineItem item)
    {
        var scenario = item.Scenario;
        var stocks = item.Stocks;
        List<Phrase> assumed = [];
        List<Field> fields = [];
        AddIfAssumed(Fields.BuyerStockOnHand, scenario.Buyers is null ? stocks.Buyers[0] : 0);
        AddIfAssumed(Fields.ReturnsOnHand, stocks.Returns);
        AddIfAssumed(Fields.MaterialOnHand, stocks.Material ?? 0);
        AddIfAssumed(Fields.VendorStockOnHand, scenario.VendorStockOnHand is null ? stocks.Vendor : 0);
        foreach (var (index, buyer) in (scenario.Buyers ?? []).Index())
        {
            if (buyer.BuyerStockOnHand is null)
            {
                assumed.Add($"{Shown.Quantity(stocks.Buyers[index])} units at {Words.Quote(buyer.Name)}");
                fields.Add(Fields.BuyerStockOnHand);
            }
        }

        if (assumed.Count == 0)
        {
            return null;
        }

        Phrase problem = $"The schedule assumes what its start needs: {Phrase.List(assumed, "and")}.";
        return new Diagnostic("stock-assumed", problem)
            .About(fields)
            .WithRemedy($"Enter the real stock to start from it.");

        void AddIfAssumed(NumberField field, double units)
        {
            if (units > 0 && units != field.Get(scenario))
            {
                assumed.Add($"a {field} of {Shown.Quantity(units)}");
                fields.Add(field);
            }
        }
    }

    private static Diagnostic? RatesPerDay(Scenario scenario, WorkingCalendar calendar)
    {
        int days = calendar.WorkingDaysPerWeek;
        if (scenario.TimeUnit != TimeUnit.Day || days == DaysPerWeek)
        {
            return null;
        }

        Phrase share = $"{Shown.Count(DaysPerWeek)}/{Shown.Count(days)}";
        Phrase problem = $"Rates are per calendar day, so the line makes {share} of its rate on each working day.";
        return new("rates-per-calendar-day", problem);
    }

    private static Diagnostic? OverfullStore(LineItem item)
    {
        if (!item.Buyers.Any(buyer => buyer.BuyerStockOnHand > buyer.MaxBuyerStock))
        {
            return null;
        }

        Phrase problem =
            $"{Fields.BuyerStockOnHand} is above {Fields.MaxBuyerStock}. Nothing is delivered until there is room.";
        return new Diagnostic("store-overfull", problem).About(Fields.BuyerStockOnHand, Fields.MaxBuyerStock);
    }

    /// <summary>Planned shipments wait for room, so only a firm one can overfill a store.</summary>
    private static Diagnostic? OverfilledByFirmShipment(LineItem item, int index, double highest)
    {
        const double Rounding = 1 + 1e-6;
        if (item.Buyers[index].MaxBuyerStock is not { } store || highest <= store * Rounding)
        {
            return null;
        }

        Phrase problem =
            $"A firm shipment lifts the stock at {item.BuyerInWords(index)} to {Shown.Rounded(highest)} units, "
            + $"which is above the {Fields.MaxBuyerStock} of {Shown.Exact(store)}.";
        return new Diagnostic("firm-shipment-overfills", problem)
            .About(Fields.MaxBuyerStock)
            .WithValue("highest", highest)
            .WithRemedy($"Arrange room for it, or have it come later.");
    }

    private static Diagnostic? UnusedReturns(LineItem item)
    {
        if (item.Scenario.ReturnsOnHand is not > 0 || item.CanMake(BatchKind.Remanufactured))
        {
            return null;
        }

        return new Diagnostic("returns-not-used", $"The {Fields.ReturnsOnHand} are not remanufactured.")
            .About(Fields.ReturnsOnHand)
            .WithRemedy($"To use them, enter a {Fields.RemanufacturingRate} and a {Fields.RemanufacturingSetupCost}.");
    }

    private static Diagnostic? LimitedRuns(LineItem item)
    {
        if (item.Scenario.MaxCycleTime is null)
        {
            return null;
        }

        var limit = Shown.Rounded(item.LargestRun);
        Phrase problem =
            $"{Fields.MaxCycleTime} limits each run to {limit} units. "
            + $"The time between two runs may be longer, where demand is low or the line is closed.";
        if (item.LargestRun == item.SmallestSafeLimit)
        {
            problem =
                $"The demand of {Fields.MaxCycleTime} is too little for {Fields.MinRun} or for whole batches, "
                + $"so a run may make up to {limit} units.";
        }

        return new Diagnostic("runs-limited", problem).About(Fields.MaxCycleTime).WithValue("limit", item.LargestRun);
    }

    private static Diagnostic? NoSafetyStock(LineItem item)
    {
        if (!item.Scenario.NeedsSafetyStock || !Requirements.LacksOnlyCapacity(item.Scenario))
        {
            return null;
        }

        Phrase problem =
            $"No safety stock is held, since no {Fields.FillRate} can be kept on a line that is overloaded.";
        return new Diagnostic("no-safety-stock", problem).About(Fields.FillRate);
    }

    private static Diagnostic NothingToDo() =>
        new("nothing-to-do", $"The stock on hand lasts beyond the horizon, so there is nothing to do yet.");

    private static Diagnostic? FewCycles(IdealCycle cycle, PlanningHorizon horizon)
    {
        double cycles = horizon.ShownDays / cycle.Days;
        if (!cycle.Result.HasPlan || cycles / cycle.CyclesPerMaterialOrder >= EnoughCycles)
        {
            return null;
        }

        // The words hold no figure of the item, so that a plant's items share one note.
        Phrase problem = $"The horizon holds only a few cycles, so the cost depends on where in a cycle it ends.";
        return new Diagnostic("few-cycles", problem).WithValue("cycles", cycles);
    }
}
