using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>The tables of an <see cref="Advice"/> that break down its cost and its emissions.</summary>
internal static class CostTables
{
    /// <summary>
    /// A row for each part of the cost that is not 0, split between vendor and buyer. Unit, disposal and carbon costs
    /// are not split, and follow a subtotal.
    /// </summary>
    public static List<string[]> Costs(Scenario scenario, Result result, CostBreakdown costs)
    {
        string buyers = result.Buyers.Count > 0 ? "Buyers" : "Buyer";
        string[] header = [$"Cost per {scenario.TimeUnit.Word()}", "Vendor", buyers, "Total"];
        List<string[]> rows = [header];
        foreach (var part in CostParts.All)
        {
            double ofBuyer = part.OfBuyer(costs);
            AddSplit(rows, part.Name, part.Of(costs) - ofBuyer, ofBuyer);
        }

        AddSplit(rows, NameOfSubtotal(costs), costs.Vendor, costs.Buyer);
        if (costs.Charges > 0)
        {
            foreach (var part in CostParts.Others.Where(part => part.Of(costs) > 0))
            {
                rows.Add([part.Name, "", "", Words.Money(part.Of(costs))]);
            }

            rows.Add(["Total", "", "", Words.Money(result.TotalCost)]);
        }

        return rows;
    }

    /// <summary>A row for each source that emits something, and their total.</summary>
    public static List<string[]> Emissions(Scenario scenario, Emissions? emissions)
    {
        if (emissions is not { Total: > 0 })
        {
            return [];
        }

        string[] header = [$"Emissions per {scenario.TimeUnit.Word()}", "Amount", "Share"];
        List<string[]> rows = [header];
        foreach (var part in EmissionParts.All)
        {
            double amount = part.Of(emissions);
            if (amount > 0)
            {
                rows.Add([part.Name, Words.Money(amount), Words.Percent(amount / emissions.Total, 2)]);
            }
        }

        rows.Add(["Total", Words.Money(emissions.Total), ""]);
        return rows;
    }

    private static string NameOfSubtotal(CostBreakdown costs)
    {
        if (costs.Units > 0)
        {
            return "Before unit costs";
        }

        return costs.Charges > 0 ? "Subtotal" : "Total";
    }

    private static void AddSplit(List<string[]> rows, string name, double ofVendor, double ofBuyer)
    {
        double total = ofVendor + ofBuyer;
        if (total > 0)
        {
            rows.Add([name, MoneyOrBlank(ofVendor), MoneyOrBlank(ofBuyer), Words.Money(total)]);
        }
    }

    private static string MoneyOrBlank(double amount) => amount > 0 ? Words.Money(amount) : "";
}
