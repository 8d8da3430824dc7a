using Lotwise.Model;
using static Lotwise.Files.Reading.Plants.EventColumns;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Reads the events of an earlier schedule into the items.</summary>
internal sealed class PreviousReader(FactTable table, ReadContext context)
{
    /// <summary>Lotwise writes its own CSV with a decimal point, whatever the mark of the user's files is.</summary>
    private readonly EventCells cells = EventCells.Of(table, table.Delimiter == ',' ? null : context.DecimalMark);

    /// <summary>The buyers that have been named in a warning, each after its item and a line break.</summary>
    private readonly HashSet<string> formerBuyers = [];

    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public void Read()
    {
        table.RequireAny(Event);
        table.RequireAny(Start);
        table.RequireAny(End);
        table.RequireAny(FactColumn.Quantity);
        new ItemRows(table, context.Items, context.Warn).ForEach(ReadRow);
    }

    private void ReadRow(Row row, ItemFacts item)
    {
        if (cells.ReadEvent(row) is not { } kind)
        {
            return;
        }

        string buyer = table.Text(row, FactColumn.Buyer);
        bool hasBuyer = kind is EventKind.Shipment or EventKind.Shortage;
        if (hasBuyer && !IsStillBuyer(buyer, row, item))
        {
            return;
        }

        var entry = new ScheduledEvent
        {
            Id = row.HasValue(table.IndexOf(Id)) ? table.Text(row, Id) : null,
            Kind = kind,
            BatchKind = cells.ReadKind(row),
            Buyer = hasBuyer ? item.FindBuyer(buyer) : null,
            Start = ReadTime(row, Start),
            End = ReadTime(row, End),
            Quantity = cells.ReadQuantity(row),
            Batches = cells.ReadBatches(row),
            IsFirm = cells.ReadFirm(row) ?? false,
        };
        cells.RequireOrder(row, entry.Start, entry.End);
        item.PreviousEvents.Add(entry);
    }

    /// <summary>An item's buyers may have changed since. That is no fault of the earlier schedule.</summary>
    private bool IsStillBuyer(string buyer, Row row, ItemFacts item)
    {
        if (buyer == "" ? !item.HasSeveralBuyers : item.HasBuyer(buyer))
        {
            return true;
        }

        if (formerBuyers.Add($"{item.Name}\n{buyer}"))
        {
            Phrase finding = $"{Words.Quote(item.Name)} has no buyer {Words.Quote(buyer)}";
            var warning = new Diagnostic("former-buyer", $"{finding}, so the shipments to that buyer are not used.");
            context.Warn(table.At(row, warning.WithValue("value", buyer)));
        }

        return false;
    }

    private DateTime ReadTime(Row row, FactColumn column)
    {
        if (cells.ReadMoment(row, column) is { } moment)
        {
            return moment.Value;
        }

        var refusal = table.Refuse("missing-date", row, table.IndexOf(column), $"but a schedule's event has one");
        throw new UnreadableException(refusal.WithRemedy(PreviousLayout.Advice));
    }
}
