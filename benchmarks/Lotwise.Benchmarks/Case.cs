using System.Globalization;

namespace Lotwise.Benchmarks;

/// <summary>A row of a file in cases/: its scenario, and its other columns by name.</summary>
internal sealed record Case(Scenario Scenario, Dictionary<string, string> Columns)
{
    /// <summary>The cost of the best plan that is known from elsewhere.</summary>
    public double KnownCost
    {
        get
        {
            string cell = Columns.GetValueOrDefault("optimal_cost") ?? Columns["known_cost"];
            return double.Parse(cell, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Whether that cost was proven to be the least. In a file that does not say, all were.</summary>
    public bool KnownIsOptimal => Columns.GetValueOrDefault("known_is_optimal", "yes") == "yes";
}
