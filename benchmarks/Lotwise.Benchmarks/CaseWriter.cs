using System.Globalization;

namespace Lotwise.Benchmarks;

/// <summary>Writes generated chains as a table that <c>lotwise solve</c> reads.</summary>
internal static class CaseWriter
{
    public static void Write(
        TextWriter output,
        IEnumerable<(string Family, Scenario Scenario)> cases,
        string numberFormat
    )
    {
        output.WriteLine(
            "item,family,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost,"
                + "material_order_cost,material_holding_cost,returns,remanufacturing_rate,remanufacturing_setup_cost,returns_holding_cost"
        );
        foreach (var (family, s) in cases)
        {
            double?[] values =
            [
                s.Demand,
                s.ProductionRate,
                s.SetupCost,
                s.ShipmentCost,
                s.VendorHoldingCost,
                s.BuyerHoldingCost,
                s.MaterialOrderCost,
                s.MaterialHoldingCost,
                s.Returns,
                s.RemanufacturingRate,
                s.RemanufacturingSetupCost,
                s.ReturnsHoldingCost,
            ];
            output.WriteLine(
                $"{s.Item},{family},{string.Join(',', values.Select(value => value?.ToString(numberFormat, CultureInfo.InvariantCulture)))}"
            );
        }
    }
}
