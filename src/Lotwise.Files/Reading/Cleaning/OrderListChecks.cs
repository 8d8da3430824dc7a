using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Says what an ordinary list of orders lacks, and what of it is not used.</summary>
internal sealed class OrderListChecks(FactTable table, ReadContext context)
{
    /// <exception cref="UnreadableException">Nothing says what the rows are.</exception>
    public void RequireEvent(string? givenEvent)
    {
        if (givenEvent is null && !table.Has(EventColumns.Event))
        {
            var advice = new CommandAdvice($" Give --set event=material_order, event=shipment or event=run.");
            Phrase remedy = $"Say whether its rows are material orders, shipments or runs.{advice}";
            throw new UnreadableException(table.Lacks(EventColumns.Event.Name).Diagnostics[0].WithRemedy(remedy));
        }
    }

    /// <summary>A list of materials would otherwise replace the plant's orders with none.</summary>
    /// <exception cref="UnreadableException">The rows name materials, and no item.</exception>
    public void RequireItems()
    {
        string? material = Array.Find(table.Header.Cells, OrderListSigns.IsMaterial);
        if (material is null || table.Texts(FactColumn.Item).Any(name => context.Items.Find(name) is not null))
        {
            return;
        }

        Phrase problem = $"{table.Name} has the column {Words.Quote(material)}, but names no item, so no row is used.";
        Phrase why = $"Lotwise plans material for each item by itself, in units of that item.";
        throw new UnreadableException(
            new Diagnostic("orders-without-items", problem)
                .InFile(table.Name)
                .WithValue("column", material)
                .WithRemedy($"{why} Name the item that each order is for, and the units of it that the order makes.")
        );
    }

    public void WarnOfUnused()
    {
        string quantity = Words.Quote(table.Header.Cells[table.IndexOf(FactColumn.Quantity)]);
        var filled = table.OtherColumns.Where(index => table.Rows.Exists(row => row.HasValue(index)));
        foreach (string header in filled.Select(index => table.Header.Cells[index]))
        {
            string quoted = Words.Quote(header);
            if (OrderListSigns.IsReceived(header))
            {
                Phrase problem = $"{quoted} is not taken off: all of {quantity} counts as still to come.";
                Warn(new Diagnostic("received-not-used", problem).WithRemedy($"Give the quantity that is still open."));
            }
            else if (OrderListSigns.IsMaterial(header))
            {
                Phrase problem = $"{quoted} is not used: {quantity} counts in units of the row's item.";
                Warn(new Diagnostic("material-not-used", problem));
            }
        }
    }

    private void Warn(Diagnostic warning) => context.Warn(warning.PrefixedWithFile(table.Name));
}
