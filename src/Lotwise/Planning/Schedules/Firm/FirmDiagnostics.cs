using Lotwise.Model;

namespace Lotwise.Planning.Schedules;

/// <summary>What can be wrong with firm events, and how they were taken.</summary>
internal static class FirmDiagnostics
{
    public static Diagnostic NoTime(FirmEvent firm) =>
        About(firm, "firm-without-time", $"has neither a start nor an end.").WithRemedy($"Enter one of them.");

    public static Diagnostic NoQuantity(FirmEvent firm) =>
        About(firm, "firm-without-quantity", $"has a quantity of {Shown.Exact(firm.Quantity)}.")
            .WithRemedy($"Enter a number above 0, up to {Shown.Rounded(SizeLimits.LargestAmount)}.");

    public static Diagnostic EndsBeforeStart(FirmEvent firm) =>
        About(firm, "firm-reversed", $"ends before it starts.").WithRemedy($"Check both dates.");

    public static Diagnostic NoKind(FirmEvent firm) =>
        About(firm, "firm-without-kind", $"does not say what it makes.")
            .WithRemedy($"Enter its kind: new or remanufactured.");

    public static Diagnostic KindNotMade(FirmEvent firm, BatchKind kind) =>
        About(firm, "firm-kind-not-made", $"makes {kind.Word()} product, for which the item has no rate or setup cost.")
            .WithRemedy($"Enter them, or change the run's kind.");

    public static Diagnostic UnknownBuyer(FirmEvent firm, IReadOnlyList<Buyer> buyers)
    {
        const int MostNamed = 5;
        string names = Words.List([.. buyers.Take(MostNamed).Select(buyer => Words.Quote(buyer.Name))], "or");
        string problem = firm.Buyer is null ? "names no buyer" : $"goes to {Words.Quote(firm.Buyer)}, who is no buyer";
        return About(firm, "firm-unknown-buyer", $"{problem} of the item.")
            .WithValue("buyer", firm.Buyer)
            .WithRemedy($"Enter a buyer such as {names}.");
    }

    public static Diagnostic RunTooLong(FirmEvent firm) =>
        About(firm, "firm-run-too-long", $"would hold the line for longer than a schedule can span.")
            .WithRemedy($"Check its quantity, its end and the item's rate.");

    public static Diagnostic RepeatedId(FirmEvent firm) =>
        About(firm, "firm-id-twice", $"has the id {Words.Quote(firm.Id!)} of an earlier one, so it gets another.")
            .WithRemedy($"Give each event its own id, or leave it blank.");

    public static Diagnostic TooMany(int events, int limit) =>
        new Diagnostic(
            "too-many-firm-events",
            $"The item has {Shown.Count(events)} firm events; the limit is {Shown.Count(limit)}."
        )
            .WithValue("limit", limit)
            .WithRemedy($"Leave out those that are over, or freeze fewer days.");

    public static Diagnostic RunsOverlap(ScheduledEvent run, ScheduledEvent other, string? otherItem)
    {
        string whose = otherItem is null ? "" : $" of {Words.Quote(otherItem)}";
        Phrase problem =
            $"The {Describe(run)} needs the line at the same time as the {Describe(other)}{whose}, "
            + $"which ends on {Shown.Time(other.End)}. A run's setup takes the working time just before it.";
        return new Diagnostic("firm-runs-overlap", problem)
            .WithValue("other_item", otherItem)
            .WithValue("event_id", run.Id)
            .WithValue("other_event_id", other.Id)
            .WithRemedy($"Move one of them, or leave it to be planned.");
    }

    public static Diagnostic ShipmentCannotBeMade(ScheduledEvent shipment, double lacking) =>
        new Diagnostic(
            "firm-shipment-not-made",
            $"The {Describe(shipment)} lacks {Shown.Rounded(lacking, 6)} units, "
                + $"and the line has no time to make them before it leaves."
        )
            .WithValue("lacking", lacking)
            .WithValue("event_id", shipment.Id)
            .WithRemedy(
                $"Enter the {Fields.VendorStockOnHand}, or move the shipment. If it has left, give only its end."
            );

    public static Diagnostic RunLacksInput(ScheduledEvent run)
    {
        bool isNew = run.BatchKind == BatchKind.New;
        string input = isNew ? "material" : "returns";
        var stock = isNew ? Fields.MaterialOnHand : Fields.ReturnsOnHand;
        string others = isNew ? "the open orders" : "the forecast of returns";
        Phrase problem = $"The {Describe(run)} cannot have its {input} in time.";
        return new Diagnostic("firm-run-not-supplied", problem)
            .About(stock)
            .WithValue("event_id", run.Id)
            .WithRemedy($"Check {stock} and {others}, or move the run.");
    }

    public static Diagnostic EndsLater(DateTime given) =>
        new("firm-run-ends-later", $"It was to end on {Shown.Time(given)}, but takes longer at the line's rate.");

    public static Diagnostic MadeForShipment(ScheduledEvent shipment) =>
        new("run-for-firm-shipment", $"It is made for the firm shipment of {Shown.Time(shipment.Start)}.");

    public static Diagnostic OutputTakenAsShipped() =>
        new Diagnostic(
            "output-taken-as-shipped",
            $"What the run under way has made so far is taken to have left, unless a known shipment still needs it."
        )
            .About(Fields.VendorStockOnHand)
            .WithRemedy($"If more of it is still at the vendor, enter that as {Fields.VendorStockOnHand}.");

    public static Diagnostic AlreadyOver(List<ScheduledEvent> past)
    {
        var count = Shown.Count(past.Count, "firm event was", "firm events were");
        var last = past.MaxBy(entry => entry.End)!;
        return new Diagnostic(
            "firm-already-over",
            $"{count} over before the start, and taken to be in the stocks on hand. The last is the {Describe(last)}."
        )
            .WithValue("count", past.Count)
            .WithValue("event_id", last.Id)
            .WithRemedy($"If one is overdue, enter its new date.");
    }

    public static Diagnostic UnderWayButNotFirm(List<ScheduledEvent> events) =>
        new Diagnostic(
            "previous-under-way",
            $"The previous schedule has {Shown.Count(events.Count, "event", "events")} under way at the start "
                + $"that no firm event confirms, so this schedule does not count on that."
        )
            .WithValue("count", events.Count)
            .WithRemedy($"List what is under way among the firm events, or freeze the first days.");

    private static Diagnostic About(FirmEvent firm, string code, Phrase problem)
    {
        Phrase sentence = $"A firm {NameOf(firm.Kind)}{InBrackets(firm.Source)} {problem}";
        return new Diagnostic(code, sentence).WithValue("source", firm.Source).WithValue("event_id", firm.Id);
    }

    /// <summary>An event in words that follow "the".</summary>
    private static Phrase Describe(ScheduledEvent entry)
    {
        string what = entry.IsFirm ? $"firm {NameOf(entry.Kind)}" : "run that a firm shipment needs,";
        bool isOrder = entry.Kind == EventKind.MaterialOrder;
        string preposition = isOrder ? "due on" : "on";
        var time = Shown.Time(isOrder ? entry.End : entry.Start);
        return $"{what} of {Shown.Quantity(entry.Quantity)} units {preposition} {time}{InBrackets(entry.Source)}";
    }

    private static string InBrackets(string? source) => source is null ? "" : $" ({source})";

    private static string NameOf(EventKind kind) =>
        kind switch
        {
            EventKind.Run => "run",
            EventKind.Shipment => "shipment",
            _ => "material order",
        };
}
