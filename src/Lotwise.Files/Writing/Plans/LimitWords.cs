using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// A result's binding limits in words. Their fields are terms, so that the app can show their labels.
/// </summary>
public static class LimitWords
{
    /// <summary>The fields of some limits as a spoken list, such as "max_buyer_stock and min_shipment".</summary>
    public static Phrase List(IReadOnlyList<BindingLimit> limits) => Phrase.List([.. limits.Select(FieldOf)], "and");

    /// <summary>A header and a row for each limit, or nothing if there are no limits.</summary>
    public static List<Phrase[]> Table(IReadOnlyList<BindingLimit> limits)
    {
        if (limits.Count == 0)
        {
            return [];
        }

        Phrase[] header = [$"Limit", $"Set at", $"The plan has", $"Dropping it saves"];
        return [header, .. limits.Select(Row)];
    }

    private static Phrase[] Row(BindingLimit limit)
    {
        string whose = limit.Buyer is null ? "" : $" of {Display.Buyer(limit.Buyer)}";
        string saving = limit.Cost is { } cost ? Words.Money(cost) : "-";
        return
        [
            $"{FieldOf(limit)}{whose}",
            $"{Words.Rounded(limit.Value, 6)}",
            $"{Words.Rounded(limit.Reached, 6)}",
            $"{saving}",
        ];
    }

    private static Phrase FieldOf(BindingLimit binding)
    {
        var limit = Limit.All.First(limit => limit.Field.Name == binding.Field);
        return $"{limit.Field}";
    }
}
