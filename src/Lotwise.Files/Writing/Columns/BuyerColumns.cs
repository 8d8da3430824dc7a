using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>
/// The figures of one of several buyers. JSON has them under <c>buyers</c>. A table has them in the same row as the
/// item's figures, and tells them apart by a prefix.
/// </summary>
public static class BuyerColumns
{
    public const string Prefix = "own_";

    public static readonly BuyerColumn[] All =
    [
        new("new_batches", Look.Count, buyer => buyer.NewBatches),
        new("remanufactured_batches", Look.Count, buyer => buyer.RemanufacturedBatches),
        new("new_batch_size", Look.Quantity, buyer => buyer.NewBatchSize),
        new("remanufactured_batch_size", Look.Quantity, buyer => buyer.RemanufacturedBatchSize),
        new("cost", Look.Money, buyer => buyer.Cost),
        new("cost_shipments", Look.Money, buyer => buyer.Shipments),
        new("cost_holding", Look.Money, buyer => buyer.Holding),
        new("safety_stock", Look.Quantity, buyer => buyer.SafetyStock),
        new("opening_stock", Look.Quantity, buyer => buyer.OpeningStock),
        new("minimum_stock", Look.Quantity, buyer => buyer.MinimumStock),
        new("maximum_stock", Look.Quantity, buyer => buyer.MaximumStock),
    ];

    /// <summary>The column of a table that has the places of a buyer's batches in the sequence.</summary>
    public static string Places => Prefix + "batch_numbers";

    /// <summary>The columns as a table has them.</summary>
    public static IEnumerable<SheetColumn> InSheet =>
        [.. All.Select(column => new SheetColumn(Prefix + column.Name, column.Look)), new(Places)];

    /// <summary>Writes a cell for each column of <see cref="InSheet"/>.</summary>
    /// <param name="cells">Where to write.</param>
    /// <param name="result">The item's result. With one buyer or no plan, the cells are blank.</param>
    /// <param name="index">The buyer's place in the list, from 0.</param>
    public static void Write(ICells cells, Result result, int index)
    {
        var buyer = result.Buyers.ElementAtOrDefault(index);
        foreach (var column in All)
        {
            cells.Add(buyer is null ? null : column.Of(buyer));
        }

        cells.Add(BatchNumbers(result, buyer));
    }

    /// <summary>The places of a buyer's batches, from 1, or null if the plan has too many batches to list.</summary>
    private static string? BatchNumbers(Result result, BuyerShare? buyer)
    {
        if (buyer is null || !result.HasPlan || !PlanJson.ListsBatches(result))
        {
            return null;
        }

        List<int> numbers = [];
        int number = 0;
        foreach (var batch in result.Plan.Batches)
        {
            number++;
            if (batch.Buyer == buyer.Name)
            {
                numbers.Add(number);
            }
        }

        return string.Join(' ', numbers);
    }
}
