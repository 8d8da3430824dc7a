using Lotwise.Model;
using static Lotwise.Files.Reading.Plants.EventColumns;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the cells of a table of events.</summary>
/// <remarks>Each method throws an <see cref="UnreadableException"/> for a cell that it does not understand.</remarks>
internal sealed class EventCells(FactTable table, TableDates dates, Quantities quantities)
{
    public static EventCells Of(FactTable table, char? decimalMark)
    {
        var quantities = Quantities.Of(table, [table.IndexOf(FactColumn.Quantity)], decimalMark);
        return new(table, TableDates.Of(table.Texts(Start, End)), quantities);
    }

    /// <summary>What happens, or null for the row with which a schedule says why it refused an item.</summary>
    public EventKind? ReadEvent(Row row) =>
        FieldNames.Key(table.Text(row, Event)) switch
        {
            "materialorder" or "order" or "openorder" or "purchaseorder" or "po" => EventKind.MaterialOrder,
            "shipment" or "delivery" => EventKind.Shipment,
            "run" or "productionrun" => EventKind.Run,
            "setup" => EventKind.Setup,
            "shortage" => EventKind.Shortage,
            "invalid" or "infeasible" => null,
            _ => throw NotUnderstood("invalid-event", row, Event, $"Enter material_order, shipment or run."),
        };

    public BatchKind? ReadKind(Row row) =>
        FieldNames.Key(table.Text(row, Kind)) switch
        {
            "" => null,
            "new" => BatchKind.New,
            "remanufactured" or "reman" => BatchKind.Remanufactured,
            _ => throw NotUnderstood("invalid-batch-kind", row, Kind, $"Enter new or remanufactured."),
        };

    /// <summary>What the column <c>firm</c> says, or null if it is blank.</summary>
    public bool? ReadFirm(Row row) => ReadMark(row, Firm);

    /// <summary>Yes or no, or null for a blank.</summary>
    public bool? ReadMark(Row row, FactColumn column) =>
        table.Text(row, column).ToLowerInvariant() switch
        {
            "" => null,
            "yes" or "y" or "true" or "x" or "1" => true,
            "no" or "n" or "false" or "0" => false,
            _ => throw NotUnderstood("invalid-firm-mark", row, column, $"Enter yes or no, or leave it blank."),
        };

    public double ReadQuantity(Row row)
    {
        int index = table.IndexOf(FactColumn.Quantity);
        if (quantities.Read(row, index) is { } quantity)
        {
            return quantity;
        }

        var refusal = table.Refuse("missing-quantity", row, index, $"but the event needs one");
        throw new UnreadableException(refusal.WithRemedy($"Enter a number of units."));
    }

    /// <summary>The batches of a run, or 0 if they are not given.</summary>
    public int ReadBatches(Row row)
    {
        double batches = quantities.Read(row, table.IndexOf(Batches)) ?? 0;
        if (double.IsInteger(batches) && batches <= int.MaxValue)
        {
            return (int)batches;
        }

        throw NotUnderstood("invalid-batches", row, Batches, $"Enter a whole number.");
    }

    /// <summary>A start or an end, or null if it is blank.</summary>
    public Moment? ReadMoment(Row row, FactColumn column)
    {
        int index = table.IndexOf(column);
        if (!row.HasValue(index))
        {
            return null;
        }

        if (dates.TryRead(row.Cells[index], table.Header.Cells[index]) is not { } moment)
        {
            var refusal = table.Refuse("invalid-date", row, index, $"which is not a date");
            throw new UnreadableException(
                refusal.WithRemedy($"Write it as 2027-01-04 or 2027-01-04 08:00, in local time and without a zone.")
            );
        }

        bool showsHours = row.Stored?[index]?.ShowsHours ?? false;
        return moment.Time is null && showsHours ? moment with { Time = TimeSpan.Zero } : moment;
    }

    /// <summary>Refuses an event that would end before it starts.</summary>
    public void RequireOrder(Row row, DateTime? start, DateTime? end)
    {
        if (end < start)
        {
            Phrase why = $"which is before the start, {Words.Quote(table.Text(row, Start))}";
            var refusal = table.Refuse("event-reversed", row, table.IndexOf(End), why);
            throw new UnreadableException(refusal.WithRemedy($"Correct one of them."));
        }
    }

    private UnreadableException NotUnderstood(string code, Row row, FactColumn column, Phrase remedy) =>
        new(table.Refuse(code, row, table.IndexOf(column), $"which is not understood").WithRemedy(remedy));
}
