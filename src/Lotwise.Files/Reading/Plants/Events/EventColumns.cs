namespace Lotwise.Files.Reading.Plants;

/// <summary>The columns of a schedule's table, which firm events and a previous schedule have too.</summary>
internal static class EventColumns
{
    public static FactColumn Event { get; } = new("event", "type");

    public static FactColumn Kind { get; } = new("kind");

    public static FactColumn Start { get; } = new("start", "start date", "from");

    public static FactColumn End { get; } = new("end", "end date", "to", "due", "due date", "arrival", "arrives");

    public static FactColumn Batches { get; } = new("batches");

    public static FactColumn Firm { get; } = new("firm");

    public static FactColumn Id { get; } = new("event_id");

    public static FactLayout FirmLayout { get; } =
        new(
            "Firm",
            [
                FactColumn.Item,
                Event,
                Kind,
                Start,
                End,
                FactColumn.Quantity,
                Batches,
                FactColumn.Buyer,
                FactColumn.Line,
                Firm,
                Id,
            ],
            $"Give it the columns item, event, end and quantity, and where needed kind, start and buyer."
        );

    public static FactLayout PreviousLayout { get; } =
        FirmLayout with
        {
            Sheet = "Previous",
            Advice = $"Give a schedule as it was saved: as CSV, as a workbook or as JSON.",
        };
}
