using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Brings firm events into clean form. An unreadable cell is named, and stays as it was typed.</summary>
internal sealed class CleanFirm(FactTable table, ReadContext context, Findings findings, string? givenEvent)
{
    private static readonly FactColumn Note = new("note", "notes", "comment");
    private static readonly FactColumn Done = new("done");

    private readonly EventCells cells = EventCells.Of(table, context.DecimalMark);
    private readonly List<CleanRow> rows = [];
    private readonly SkippedRows notFirm = new();
    private readonly HashSet<CleanCell> unreadableCells = [];
    private readonly string? onlyEvent = table.Has(EventColumns.Event) ? null : givenEvent;

    /// <summary>The columns of firm events, with those that are only for people.</summary>
    public static FactLayout Layout { get; } =
        EventColumns.FirmLayout with
        {
            Columns = [.. EventColumns.FirmLayout.Columns, Note, Done],
        };

    /// <exception cref="UnreadableException">The header cannot be used.</exception>
    public CleanTable Read()
    {
        var checks = new OrderListChecks(table, context);
        checks.RequireItems();
        checks.RequireEvent(givenEvent);
        table.RequireAny(FactColumn.Quantity);
        table.RequireAny(EventColumns.End, EventColumns.Start);
        checks.WarnOfUnused();
        FactColumn[] notKept = [EventColumns.Batches, FactColumn.Line, EventColumns.Firm];
        table.WarnOfUnused(table.OtherColumns, context.Headers, context.Warn);

        new ItemRows(table, context.Items, context.Warn).ForEach(ReadRow);
        if (notFirm.Count > 0)
        {
            context.Warn(
                notFirm.Describe("not-firm", "what is no firm order, shipment or run is left out", table.Name)
            );
        }

        List<ItemFacts> refused = [.. context.Items.Items.Where(item => item.Problems.Count > 0)];
        foreach (var problem in refused.SelectMany(item => item.Problems))
        {
            findings.Refuse(problem, $"A firm event is left out. ");
        }

        var columns = Layout.Columns.Except(notKept).Where(table.Has).Select(column => column.Name);
        return new(table.Name, [.. columns], rows)
        {
            RefusedItems = refused.ConvertAll(item => item.Name),
            Unreadable = unreadableCells,
            OnlyEvent = onlyEvent,
        };
    }

    private void ReadRow(Row row, ItemFacts item)
    {
        string? word = onlyEvent ?? Attempt(row, () => WordOf(cells.ReadEvent(row)));
        if (word == "" || cells.ReadFirm(row) is false)
        {
            notFirm.Add(row, item.Name);
            return;
        }

        Dictionary<string, string> clean = new()
        {
            [FactColumn.Item.Name] = item.Name,
            [EventColumns.Event.Name] = word ?? Unread(EventColumns.Event, table.Text(row, EventColumns.Event)),
            [FactColumn.Quantity.Name] = QuantityOf(row),
            [FactColumn.Buyer.Name] = table.Text(row, FactColumn.Buyer),
            [Note.Name] = TextOf(row, Note),
            [EventColumns.Id.Name] = TextOf(row, EventColumns.Id),
        };
        Put(EventColumns.Kind, () => cells.ReadKind(row)?.Word() ?? "");
        Put(EventColumns.Start, () => TimeOf(row, EventColumns.Start));
        Put(EventColumns.End, () => TimeOf(row, EventColumns.End));
        Put(Done, () => cells.ReadMark(row, Done) is true ? "yes" : "");
        if (word == WordOf(EventKind.Shipment))
        {
            string buyer = table.Text(row, FactColumn.Buyer);
            Put(FactColumn.Buyer, () => item.FindBuyer(buyer) ?? buyer);
        }

        rows.Add(CleanRow.Of(row.Number, clean));

        void Put(FactColumn column, Func<string> read) =>
            clean[column.Name] = Attempt(row, read) ?? Unread(column, table.Text(row, column));
    }

    private string Unread(FactColumn column, string text)
    {
        unreadableCells.Add(new(column.Name, text));
        return text;
    }

    private string TextOf(Row row, FactColumn column)
    {
        string text = table.Text(row, column);
        if (!UnsavedFormula.Is(text))
        {
            return text;
        }

        findings.Refuse(table.At(row, UnsavedFormula.Refuse(column.Name, text)));
        return Unread(column, text);
    }

    /// <summary>It is empty for setups and shortages, which follow from the other events.</summary>
    private static string WordOf(EventKind? kind) =>
        kind switch
        {
            EventKind.MaterialOrder => GivenEvent.MaterialOrder,
            EventKind.Shipment => GivenEvent.Shipment,
            EventKind.Run => GivenEvent.Run,
            _ => "",
        };

    private string QuantityOf(Row row)
    {
        if (Attempt(row, () => Words.Shortest(cells.ReadQuantity(row))) is { } quantity)
        {
            return quantity;
        }

        string typed = table.Text(row, FactColumn.Quantity);
        return Unread(FactColumn.Quantity, Quantities.IsPlain(typed) ? CleanText.Questioned(typed) : typed);
    }

    private string TimeOf(Row row, FactColumn column) =>
        cells.ReadMoment(row, column) is { } moment ? CleanTimes.Of(moment) : "";

    /// <summary>The clean text of a cell, or null if it cannot be read.</summary>
    private string? Attempt(Row row, Func<string> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException unreadable)
        {
            findings.Refuse(table.At(row, unreadable.Diagnostics[0]));
            return null;
        }
    }
}
