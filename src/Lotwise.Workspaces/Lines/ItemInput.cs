using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>The rows of all tables that belong to one item.</summary>
/// <param name="name">The item's name, as its first row spells it.</param>
public sealed class ItemInput(string name)
{
    public string Name => name;

    /// <summary>Its name for people, or null.</summary>
    public string? Description => Shared(Columns.Description);

    /// <summary>Its line, or null if it has one to itself.</summary>
    public string? Line => Shared(Columns.Line);

    /// <summary>A row for each of its buyers.</summary>
    public List<TableRow> Rows { get; } = [];

    public List<TableRow> Forecast { get; } = [];

    public List<TableRow> Firm { get; } = [];

    /// <summary>
    /// A value of the whole item, which may stand on the row of any of its buyers. Null if none has it.
    /// </summary>
    public string? Shared(string column) => Rows.Find(row => row[column] != "")?[column];

    /// <summary>The row that holds a field's value, or is to hold it.</summary>
    /// <param name="field">The field.</param>
    /// <param name="buyer">The buyer, if the item has several and each has its own value.</param>
    public TableRow RowOf(Field field, string? buyer)
    {
        if (field.IsPerBuyer)
        {
            return Rows.Find(row => SameLabel.Comparer.Equals(row[Columns.Buyer], buyer)) ?? Rows[0];
        }

        return Rows.Find(row => row[field.Name] != "") ?? Rows[0];
    }

    /// <summary>The rows to write a field's value to. One of the whole item may be repeated on several.</summary>
    public IEnumerable<TableRow> RowsOf(Field field, string? buyer) =>
        Rows.Where(row => !field.IsPerBuyer && row[field.Name] != "").DefaultIfEmpty(RowOf(field, buyer));

    /// <summary>The row that makes an event firm, or null if it is only planned.</summary>
    public TableRow? FirmRow(string eventId) => Firm.Find(row => row[Columns.EventId] == eventId);

    internal IEnumerable<TableRow> AllRows() => [.. Rows, .. Forecast, .. Firm];
}
