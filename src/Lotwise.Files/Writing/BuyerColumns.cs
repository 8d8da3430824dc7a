using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>The figures of one of several buyers. JSON has them under <c>buyers</c>, and a table with a prefix.</summary>
public static class BuyerColumns
{
    public const string Prefix = "own_";

    public static readonly (string Name, Look Look, Func<BuyerShare, double> Of)[] All =
    [
        ("new_batches", Look.Count, buyer => buyer.NewBatches),
        ("remanufactured_batches", Look.Count, buyer => buyer.RemanufacturedBatches),
        ("new_batch_size", Look.Quantity, buyer => buyer.NewBatchSize),
        ("remanufactured_batch_size", Look.Quantity, buyer => buyer.RemanufacturedBatchSize),
        ("cost", Look.Money, buyer => buyer.Cost),
        ("cost_shipments", Look.Money, buyer => buyer.Shipments),
        ("cost_holding", Look.Money, buyer => buyer.Holding),
        ("safety_stock", Look.Quantity, buyer => buyer.SafetyStock),
        ("opening_stock", Look.Quantity, buyer => buyer.OpeningStock),
        ("minimum_stock", Look.Quantity, buyer => buyer.MinimumStock),
        ("maximum_stock", Look.Quantity, buyer => buyer.MaximumStock),
    ];

    /// <summary>The column with the places of a buyer's batches in the sequence.</summary>
    public static string Places => Prefix + "batch_numbers";

    public static IEnumerable<SheetColumn> InSheet =>
        [.. All.Select(column => new SheetColumn(Prefix + column.Name, column.Look)), new(Places)];

    public static void Write(ICells cells, Result result, int index)
    {
        var buyer = result.Buyers.ElementAtOrDefault(index);
        Array.ForEach(All, column => cells.Add(buyer is null ? null : column.Of(buyer)));
        cells.Add(
            buyer is null || result.NewBatches + result.RemanufacturedBatches > JsonFormat.MostEvents
                ? null
                : string.Join(
                    ' ',
                    result
                        .Plan!.Batches.Index()
                        .Where(batch => batch.Item.Buyer == buyer.Name)
                        .Select(batch => batch.Index + 1)
                )
        );
    }
}
