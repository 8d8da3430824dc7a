using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>Makes changed copies of what a line is scheduled from.</summary>
internal static class TaskChanges
{
    /// <summary>
    /// The items that have a schedule, with the stocks that it assumed, so that a trial assumes no others.
    /// </summary>
    public static LineTask WithStocksOf(this LineTask task, IReadOnlyList<ItemOutcome> scheduled)
    {
        var given = task.Items.ToDictionary(item => item.Place);
        return task with
        {
            Items = [.. scheduled.Select(each => WithStocks(given[each.Item.Place], each.Item.Stocks))],
        };
    }

    /// <summary>Makes the changes of a remedy, so that a trial has just those that a caller is told of.</summary>
    public static LineTask With(this LineTask task, Remedy remedy)
    {
        foreach (var change in remedy.FieldChanges)
        {
            task = task.WithItem(change.ItemIndex, item => item with { Scenario = item.Scenario.With(change) });
        }

        if (remedy.Move is { } move)
        {
            task = task.WithItem(move.Moved.ItemIndex, item => item with { Given = item.Given.With(move) });
        }

        return task with
        {
            Calendar = task.Calendar with { Overtime = [.. task.Calendar.Overtime, .. remedy.Overtime] },
            Options = task.Options with { FrozenDays = remedy.FrozenDays ?? task.Options.FrozenDays },
        };
    }

    private static LineTask WithItem(this LineTask task, int place, Func<LineItem, LineItem> change) =>
        task with
        {
            Items = [.. task.Items.Select(item => item.Place == place ? change(item) : item)],
        };

    private static Scenario With(this Scenario scenario, FieldChange change)
    {
        if (change.Buyer is null)
        {
            return change.Field.WithNumber(scenario, change.Value);
        }

        return scenario with
        {
            Buyers = [.. scenario.Buyers!.Select(Changed)],
        };

        Buyer Changed(Buyer buyer) => buyer.Name == change.Buyer ? change.Field.WithNumber(buyer, change.Value) : buyer;
    }

    /// <summary>Puts another event in place of a firm one. A frozen one gives way to it because of its id.</summary>
    private static PlantItem With(this PlantItem item, EventMove move)
    {
        List<FirmEvent> events = [.. item.FirmEvents];
        int given = events.FindIndex(entry => IsGivenAs(entry, move.From));
        if (given >= 0)
        {
            events.RemoveAt(given);
        }

        return item with
        {
            FirmEvents = [.. events, move.Moved.Replacement],
        };
    }

    private static bool IsGivenAs(FirmEvent given, ScheduledEvent firm)
    {
        if (firm.Id is not null)
        {
            return given.Id == firm.Id;
        }

        bool hasItsTime = IsWithinAMinute(given.Start, firm.Start) || IsWithinAMinute(given.End, firm.End);
        return given.Kind == firm.Kind && given.Quantity == firm.Quantity && hasItsTime;
    }

    private static bool IsWithinAMinute(DateTime? given, DateTime rounded) =>
        given >= rounded && given < rounded.AddMinutes(1);

    private static LineItem WithStocks(LineItem item, StartingStocks stocks)
    {
        var scenario = item.Scenario;
        foreach (var (index, units) in stocks.Buyers.Index())
        {
            FieldChange stock = new(item.Place, item.NameOfBuyer(index), Fields.BuyerStockOnHand, Allowed(units));
            scenario = scenario.With(stock);
        }

        return item with
        {
            Scenario = scenario with { ReturnsOnHand = Allowed(stocks.Returns) },
        };
    }

    /// <summary>An amount within the range that a scenario's fields take.</summary>
    public static double Allowed(double amount)
    {
        double size = Math.Abs(amount);
        return size < SizeLimits.SmallestAmount ? 0 : Math.Sign(amount) * Math.Min(size, SizeLimits.LargestAmount);
    }
}
