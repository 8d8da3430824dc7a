using Lotwise.Model;

namespace Lotwise.Web.Charts.Plotly;

/// <summary>The labels that several charts share, made safe for plotly.js.</summary>
internal static class ChartText
{
    /// <summary>The format of an axis's numbers: with thousands marked, and without trailing zeros.</summary>
    public const string TickFormat = ",~r";

    /// <summary>A longer name would crowd a panel's heading.</summary>
    private const int LongestBuyerName = 24;

    /// <summary>
    /// Keeps a user's text as text. plotly.js reads tags and entities in its labels, and %{ in its hover templates.
    /// </summary>
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("%{", "%&#123;", StringComparison.Ordinal);

    /// <summary>The unit of a cost, such as "cost in EUR per year".</summary>
    public static string CostPerTime(Scenario scenario)
    {
        string time = scenario.TimeUnit.Word();
        if (scenario.Currency is null)
        {
            return $"cost per {time}";
        }

        return $"cost in {Escape(scenario.Currency)} per {time}";
    }

    /// <summary>A cost with its unit, such as "3,302.73 EUR per year".</summary>
    public static string Cost(double amount, Scenario scenario) =>
        Escape(Words.Rate(amount, scenario.Currency, scenario.TimeUnit));

    /// <summary>Where a buyer's stock lies. The only buyer of a chain has no name.</summary>
    public static string AtBuyer(string? name)
    {
        if (name is null)
        {
            return "At the buyer";
        }

        return $"At {Escape(Words.Cut(name, LongestBuyerName))}";
    }
}
