using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>An item that the other tables of its plant may name.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Line">Its line; empty if it has none.</param>
/// <param name="Buyers">The names of its buyers. That of a single one may be empty.</param>
public sealed record KnownItem(string Name, string Line, IReadOnlyList<string> Buyers)
{
    /// <summary>An index of some items, about which nothing has been read yet.</summary>
    internal static ItemIndex IndexOf(IEnumerable<KnownItem> items)
    {
        Field[] fields = [Fields.Item, Fields.Line, Fields.Buyer];
        var columns = Array.ConvertAll(fields, field => new Column(field.Name, field));
        List<Row> rows = [.. items.Select((item, index) => item.ToRow(index + 1))];
        return ItemIndex.Of(new Input(Name: "", columns, rows, rows, "row"));
    }

    private Row ToRow(int number)
    {
        List<Row> rows = [.. Buyers.Select(buyer => new Row(number, [Name, Line, buyer]))];
        return rows[0] with { More = rows[1..] };
    }
}
