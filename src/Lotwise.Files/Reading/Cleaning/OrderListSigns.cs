using System.Text.RegularExpressions;
using Lotwise.Files.Reading.Plants;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>What the words in a name or a header suggest about an ordinary list of orders.</summary>
internal static partial class OrderListSigns
{
    /// <summary>The event that a sheet or a file with some name lists, or null.</summary>
    public static string? EventOf(string name)
    {
        if (Has(name, "shipment", "shipments", "sales", "customer", "dispatch", "dispatches", "outbound"))
        {
            return GivenEvent.Shipment;
        }

        if (Has(name, "run", "runs", "production", "work", "wo", "wos", "jobs", "wip"))
        {
            return GivenEvent.Run;
        }

        bool isPurchase = Has(name, "po", "pos", "purchase", "purchases", "purchasing", "supplier", "inbound");
        return isPurchase ? GivenEvent.MaterialOrder : null;
    }

    /// <summary>Whether a header has a quantity and a day on which it is due.</summary>
    public static bool IsHeader(string[] header) => header.Any(IsQuantity) && header.Any(IsDue);

    /// <summary>The column that an unknown header may stand for, or null.</summary>
    public static FactColumn? Guess(string header)
    {
        if (IsDue(header))
        {
            return EventColumns.End;
        }

        return IsQuantity(header) ? FactColumn.Quantity : null;
    }

    public static bool IsReceived(string header) =>
        Has(header, "received", "rcvd", "recd", "delivered", "shipped", "completed") && !Has(header, "date");

    public static bool IsMaterial(string header) => Has(header, "material", "materials", "component", "raw");

    /// <summary>Whether a text has one of some words, in any case.</summary>
    public static bool Has(string text, params string[] words) =>
        Word().Matches(text).Any(word => words.Contains(word.Value, StringComparer.OrdinalIgnoreCase));

    private static bool IsQuantity(string header) =>
        Has(header, "qty", "quantity", "outstanding") && !IsReceived(header);

    private static bool IsDue(string header) =>
        Has(header, "due", "eta", "arrival", "promised") || (Has(header, "delivery", "ship") && Has(header, "date"));

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
