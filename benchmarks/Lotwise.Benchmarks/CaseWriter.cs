using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Benchmarks;

/// <summary>Writes generated chains as a table that <c>lotwise solve</c> reads.</summary>
internal static class CaseWriter
{
    /// <summary>The fields that <see cref="Generator.ClosedLoop"/> sets.</summary>
    private static readonly NumberField[] Columns =
    [
        Fields.Demand,
        Fields.ProductionRate,
        Fields.SetupCost,
        Fields.ShipmentCost,
        Fields.VendorHoldingCost,
        Fields.BuyerHoldingCost,
        Fields.MaterialOrderCost,
        Fields.MaterialHoldingCost,
        Fields.Returns,
        Fields.RemanufacturingRate,
        Fields.RemanufacturingSetupCost,
        Fields.ReturnsHoldingCost,
    ];

    public static void Write(TextWriter output, IEnumerable<GeneratedCase> cases, string numberFormat)
    {
        var names = Columns.Select(column => column.Name);
        output.WriteLine($"item,family,{string.Join(',', names)}");
        foreach (var row in cases)
        {
            var values = Columns.Select(column => column.Get(row.Scenario));
            output.WriteLine($"{row.Scenario.Item},{row.Family},{Cells(values, numberFormat)}");
        }
    }

    /// <summary>Writes chains with several buyers, with a row for each buyer.</summary>
    public static void WriteWithBuyers(TextWriter output, IEnumerable<Scenario> chains, string numberFormat)
    {
        var names = Columns.Select(column => column.Name);
        output.WriteLine($"item,buyer,{string.Join(',', names)}");
        foreach (var chain in chains)
        {
            foreach (var buyer in chain.AllBuyers)
            {
                var values = Columns.Select(column => column.IsPerBuyer ? column.Get(buyer) : column.Get(chain));
                output.WriteLine($"{chain.Item},{buyer.Name},{Cells(values, numberFormat)}");
            }
        }
    }

    private static string Cells(IEnumerable<double?> values, string numberFormat) =>
        string.Join(',', values.Select(value => value?.ToString(numberFormat, CultureInfo.InvariantCulture)));
}
