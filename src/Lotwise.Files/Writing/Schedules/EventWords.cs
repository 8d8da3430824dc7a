using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>A schedule's events and figures in words, the same in every format.</summary>
public static class EventWords
{
    public static string Word(this EventKind kind) =>
        kind switch
        {
            EventKind.Setup => "setup",
            EventKind.Run => "run",
            EventKind.Shipment => "shipment",
            EventKind.MaterialOrder => "material_order",
            _ => "shortage",
        };

    public static string Day(DateOnly day) => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string Moment(DateTime moment) =>
        moment.ToString("ddd yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>What to do.</summary>
    public static string Task(this ScheduledEvent entry) =>
        Words.Rounded(entry.Quantity, 12) is var units
            ? entry.Kind switch
            {
                EventKind.Setup => $"Set up for {entry.BatchKind?.Word()} product",
                EventKind.Run =>
                    $"{(entry.BatchKind == BatchKind.New ? "Make" : "Remanufacture")} {units} in {Words.Count(entry.Batches, "batch", "batches")}",
                EventKind.Shipment => $"Ship {units} {entry.BatchKind?.Word()}{Naming(" to ", entry)}",
                EventKind.MaterialOrder => $"Order {units} of material",
                _ => $"SHORTAGE of up to {units}{Naming(" at ", entry)}",
            }
            : "";

    /// <summary>What its end is, if that is a different time.</summary>
    public static string Ending(this ScheduledEvent entry) =>
        entry.End == entry.Start
            ? ""
            : $"{entry.Kind switch { EventKind.Shipment => "arrives", EventKind.MaterialOrder => "due", _ => "until" }} {Moment(entry.End)}";

    /// <summary>The first shortage and what would help, or null.</summary>
    public static string? Shortage(Schedule schedule) =>
        schedule.Shortages.ToList() is [var first, ..] all
            ? $"{(first.Buyer is null ? "The buyer" : Naming("Buyer ", first))} runs out on {Moment(first.Start)}, by up to {Words.Rounded(first.Quantity, 12)} units"
                + $"{(all.Count > 1 ? $", and {Words.Count(all.Count - 1, "more time", "more times")}" : "")}. {first.Note}"
            : null;

    /// <summary>How much dearer than the ideal cycle it is, as a share.</summary>
    public static double Excess(Schedule schedule) => (schedule.Cost / schedule.Cycle.Cost) - 1;

    private static string Naming(string before, ScheduledEvent entry) =>
        entry.Buyer is null ? "" : before + Display.Safe(entry.Buyer);
}
