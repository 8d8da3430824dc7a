using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A schedule's events in words, which are the same in every format.</summary>
public static class EventWords
{
    /// <summary>
    /// Enough digits to show a quantity to be made or ordered in full, without the noise of rounding.
    /// </summary>
    private const int QuantityDigits = 12;

    /// <summary>What files call a kind of event.</summary>
    public static string Word(this EventKind kind) =>
        kind switch
        {
            EventKind.Setup => "setup",
            EventKind.Run => "run",
            EventKind.Shipment => "shipment",
            EventKind.MaterialOrder => "material_order",
            _ => "shortage",
        };

    /// <summary>A day, such as "2026-03-02".</summary>
    public static string Day(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A day with its weekday, such as "Mon 2026-03-02".</summary>
    public static string Weekday(DateTime moment) => moment.ToString("ddd yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>A day and a time, such as "Mon 2026-03-02 08:00".</summary>
    public static string Moment(DateTime moment) =>
        moment.ToString("ddd yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>A day without its year, such as "Mon 2 Mar".</summary>
    public static string DayOfYear(DateTime moment) => moment.ToString("ddd d MMM", CultureInfo.InvariantCulture);

    /// <summary>An event's quantity. That of a shortage is only an estimate, so it gets fewer digits.</summary>
    public static string Units(this ScheduledEvent entry)
    {
        if (entry.Kind == EventKind.Shortage)
        {
            return Words.Rounded(entry.Quantity);
        }

        return Words.Rounded(entry.Quantity, QuantityDigits);
    }

    /// <summary>What kind of event it is, such as "Shipment to North".</summary>
    public static string Noun(this ScheduledEvent entry) =>
        entry.Kind switch
        {
            EventKind.Run when entry.BatchKind == BatchKind.Remanufactured => "Remanufacturing",
            EventKind.Shipment => $"Shipment{BuyerAfter(" to ", entry)}",
            EventKind.MaterialOrder => "Material order",
            _ => Words.Capital(entry.Kind.Word()),
        };

    /// <summary>What to do, such as "Ship 120 new".</summary>
    public static string Task(this ScheduledEvent entry) =>
        entry.Kind switch
        {
            EventKind.Setup => $"Set up for {entry.BatchKind?.Word()} product",
            EventKind.Run => RunWords(entry, "Make", "Remanufacture"),
            EventKind.Shipment => $"Ship {Goods(entry)}{BuyerAfter(" to ", entry)}",
            EventKind.MaterialOrder => $"Order {Units(entry)} of material",
            _ => $"SHORTAGE of up to {Units(entry)}{BuyerAfter(" at ", entry)}",
        };

    /// <summary>Whether an event began before the first day of its schedule.</summary>
    public static bool IsUnderWay(this ScheduledEvent entry, DateOnly firstDay) =>
        DateOnly.FromDateTime(entry.Start) < firstDay;

    /// <summary>What to do or, for an event that is under way, what is going on.</summary>
    public static string Describe(this ScheduledEvent entry, DateOnly firstDay) =>
        entry.IsUnderWay(firstDay) ? State(entry) : entry.Task();

    /// <summary>Whether it arrives at midnight, as it does when only its day was given.</summary>
    public static bool ArrivesWithoutTime(this ScheduledEvent entry) =>
        entry.Kind is EventKind.Shipment or EventKind.MaterialOrder && entry.End.TimeOfDay == TimeSpan.Zero;

    /// <summary>When an event ends, such as "arrives Tue 2026-03-03 08:00". It is empty if it takes no time.</summary>
    public static string Ending(this ScheduledEvent entry) =>
        entry.Ending(entry.ArrivesWithoutTime() ? Weekday(entry.End) : Moment(entry.End));

    /// <summary>The same with the time of its end in other words, such as "arrives 14:00".</summary>
    public static string Ending(this ScheduledEvent entry, string end)
    {
        if (entry.End == entry.Start)
        {
            return "";
        }

        string word = entry.Kind switch
        {
            EventKind.Shipment => "arrives",
            EventKind.MaterialOrder => "due",
            _ => "until",
        };
        return $"{word} {end}";
    }

    /// <summary>The first shortage and what would help, or null if there is none.</summary>
    public static Phrase? Shortage(Schedule schedule)
    {
        var shortages = schedule.Shortages.ToList();
        if (shortages.Count == 0)
        {
            return null;
        }

        var first = shortages[0];
        string buyer = first.Buyer is null ? "The buyer" : $"Buyer {Display.Safe(first.Buyer)}";
        string problem = $"{buyer} runs out on {Moment(first.Start)}, by up to {Units(first)} units";
        if (shortages.Count > 1)
        {
            problem += $", and {Words.Count(shortages.Count - 1, "more time", "more times")}";
        }

        return $"{problem}. {first.Diagnostic?.ToPhrase()}";
    }

    /// <summary>What is going on, such as "120 new on the road".</summary>
    private static string State(ScheduledEvent entry) =>
        entry.Kind switch
        {
            EventKind.Setup => $"Setting up for {entry.BatchKind?.Word()} product",
            EventKind.Run => RunWords(entry, "Making", "Remanufacturing"),
            EventKind.Shipment => $"{Goods(entry)} on the road{BuyerAfter(" to ", entry)}",
            EventKind.MaterialOrder => $"{Units(entry)} of material on order",
            _ => entry.Task(),
        };

    private static string RunWords(ScheduledEvent run, string verbForNew, string verbForReturns)
    {
        string verb = run.BatchKind == BatchKind.New ? verbForNew : verbForReturns;
        string batches = run.Batches > 0 ? $" in {Words.Count(run.Batches, "batch", "batches")}" : "";
        return $"{verb} {Units(run)}{batches}";
    }

    /// <summary>What a shipment holds, such as "120 new". Stock that was on hand is of no kind.</summary>
    private static string Goods(ScheduledEvent shipment) => $"{Units(shipment)} {shipment.BatchKind?.Word()}".TrimEnd();

    /// <summary>The event's buyer after a preposition, or nothing if the chain has only one buyer.</summary>
    private static string BuyerAfter(string preposition, ScheduledEvent entry) =>
        entry.Buyer is null ? "" : preposition + Display.Safe(entry.Buyer);
}
