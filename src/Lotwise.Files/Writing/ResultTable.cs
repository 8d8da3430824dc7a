using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>A row per item, or per buyer where an item has several: the input's own columns, then the result's.</summary>
public sealed class ResultTable : IOutcomeTable
{
    private readonly Column[] inputs;
    private readonly bool hasItem,
        hasBuyers;

    public ResultTable(Input input)
    {
        inputs = input.Columns;
        hasItem = inputs.Any(column => column.Field == Fields.Item);
        hasBuyers = inputs.Any(column => column.Field == Fields.Buyer);
        HashSet<string> taken = [.. ResultColumnNames.All, .. inputs.Select(column => column.Name)];
        Columns =
        [
            .. inputs.Select(Echoed),
            .. hasItem ? [] : new SheetColumn[] { new(Fields.Item.Name) },
            .. ResultColumns.All.Select(column => column.InSheet),
            .. hasBuyers ? BuyerColumns.InSheet : [],
        ];

        SheetColumn Echoed(Column column, int index)
        {
            string name = column.Field == Fields.Item ? Fields.Item.Name : column.Name;
            for (
                bool clashes = ResultColumnNames.All.Contains(name) || (!hasItem && name == Fields.Item.Name);
                clashes;
                clashes = !taken.Add(name)
            )
            {
                name = "input_" + name;
            }

            int widest = input
                .Preview.Take(100)
                .Select(row => Math.Min(40, row.Cells[index].Length + 2))
                .Append(0)
                .Max();
            return new(name, column.Field is TextField ? Look.Text : Look.Number, widest);
        }
    }

    public string Name => "Plans";

    public SheetColumn[] Columns { get; }

    public void Write(ICells cells, in Outcome outcome)
    {
        for (int buyer = 0; buyer <= outcome.Row.More.Count; buyer++)
        {
            for (int index = 0; index < inputs.Length; index++)
            {
                cells.Echo(inputs[index], buyer == 0 ? outcome.Row : outcome.Row.More[buyer - 1], index);
            }

            if (!hasItem)
            {
                cells.Add("");
            }

            ResultColumns.Write(cells, outcome.Result);
            if (hasBuyers)
            {
                BuyerColumns.Write(cells, outcome.Result, buyer);
            }

            cells.EndRow();
        }
    }
}
