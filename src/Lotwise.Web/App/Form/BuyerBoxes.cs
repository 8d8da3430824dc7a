using Lotwise.Model;

namespace Lotwise.Web.App.Form;

/// <summary>
/// The names of the buyers' boxes. Buyers are numbered from 1. The first one's boxes have the names of their fields,
/// and the second one's are <c>buyer_2</c>, <c>demand_2</c> and so on.
/// </summary>
internal static class BuyerBoxes
{
    public const int FirstBuyer = 1;

    /// <summary>The fields of which each buyer has its own.</summary>
    public static IReadOnlyList<Field> OwnFields { get; } = [Fields.Buyer, .. Fields.AllPerBuyer];

    /// <summary>The box that holds a field for a buyer. All buyers share the box of a field of the chain.</summary>
    public static string NameOf(Field field, int buyer)
    {
        bool hasOwnBox = buyer != FirstBuyer && OwnFields.Contains(field);
        return hasOwnBox ? $"{field.Name}_{buyer}" : field.Name;
    }

    /// <summary>
    /// The buyer whose box has a name. Any name that is not a further buyer's counts as the first buyer's.
    /// </summary>
    public static int BuyerOf(string boxName)
    {
        var suffix = boxName.AsSpan(boxName.LastIndexOf('_') + 1);
        if (!int.TryParse(suffix, out int buyer) || buyer is <= FirstBuyer or > SizeLimits.Buyers)
        {
            return FirstBuyer;
        }

        return OwnFields.Any(field => NameOf(field, buyer) == boxName) ? buyer : FirstBuyer;
    }
}
