using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// The table of plans, for CSV and workbooks. It has a row for each item, or for each buyer where an item has several.
/// The input's own columns come first, and then the result's.
/// </summary>
public sealed class ResultTable : IOutcomeTable
{
    /// <summary>It goes before a header of the input that is also the name of a result's column.</summary>
    private const string InputPrefix = "input_";

    /// <summary>An input column is as wide as its cells in the first rows, with a margin and up to a limit.</summary>
    private const int RowsMeasured = 100;
    private const int Margin = 2;
    private const int WidestInput = 40;

    private readonly Column[] inputs;
    private readonly bool hasItemColumn;
    private readonly bool hasBuyerColumn;

    public ResultTable(Input input)
    {
        inputs = input.Columns;
        hasItemColumn = inputs.Any(column => column.Field == Fields.Item);
        hasBuyerColumn = inputs.Any(column => column.Field == Fields.Buyer);
        Columns = AllColumns(input);
    }

    public string Name => "Plans";

    public SheetColumn[] Columns { get; }

    public void Write(ICells cells, in Outcome outcome)
    {
        WriteRow(cells, outcome.Row, outcome.Result, buyer: 0);

        var furtherBuyers = outcome.Row.More;
        for (int index = 0; index < furtherBuyers.Count; index++)
        {
            WriteRow(cells, furtherBuyers[index], outcome.Result, buyer: index + 1);
        }
    }

    private static int WidthOf(Input input, int index)
    {
        int width = 0;
        foreach (var row in input.Preview.Take(RowsMeasured))
        {
            width = Math.Max(width, row.Cells[index].Length + Margin);
        }

        return Math.Min(width, WidestInput);
    }

    private void WriteRow(ICells cells, Row row, Result result, int buyer)
    {
        cells.Echo(inputs, row);
        if (!hasItemColumn)
        {
            cells.AddBlank();
        }

        ResultColumns.Write(cells, result);
        if (hasBuyerColumn)
        {
            BuyerColumns.Write(cells, result, buyer);
        }

        cells.EndRow();
    }

    private SheetColumn[] AllColumns(Input input)
    {
        HashSet<string> takenHeaders = [.. ResultColumnNames.All, .. inputs.Select(column => column.Name)];
        List<SheetColumn> columns = [];
        for (int index = 0; index < inputs.Length; index++)
        {
            var look = inputs[index].Field is null or NumberField ? Look.Number : Look.Text;
            columns.Add(new(HeaderOf(inputs[index], takenHeaders), look, WidthOf(input, index)));
        }

        if (!hasItemColumn)
        {
            columns.Add(new(Fields.Item.Name));
        }

        columns.AddRange(ResultColumns.All.Select(column => column.InSheet));
        if (hasBuyerColumn)
        {
            columns.AddRange(BuyerColumns.InSheet);
        }

        return [.. columns];
    }

    /// <summary>An input column keeps its header, unless this table adds a column of the same name.</summary>
    private string HeaderOf(Column column, HashSet<string> takenHeaders)
    {
        string header = column.Field == Fields.Item ? Fields.Item.Name : column.Name;
        bool clashes = ResultColumnNames.All.Contains(header) || (!hasItemColumn && header == Fields.Item.Name);
        if (!clashes)
        {
            return header;
        }

        do
        {
            header = InputPrefix + header;
        } while (takenHeaders.Contains(header));

        takenHeaders.Add(header);
        return header;
    }
}
