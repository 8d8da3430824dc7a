using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Web.App.Form;

namespace Lotwise.Web.App.Upload;

/// <summary>Makes the link that opens an item of a file in the form.</summary>
internal static class ScenarioLink
{
    /// <summary>A link without any field would open the example.</summary>
    private const string BlankForm = "?demand=";

    /// <summary>The link as a query, or null if one of the item's rows cannot be read as a whole.</summary>
    public static string? To(Column[] columns, Row item)
    {
        if (item.Buyers.Any(row => row.Problem is not null))
        {
            return null;
        }

        List<string> boxes = [];
        foreach (var (index, buyerRow) in item.Buyers.Index())
        {
            boxes.AddRange(BoxesOfBuyer(columns, item, buyerRow, BuyerBoxes.FirstBuyer + index));
        }

        return boxes.Count == 0 ? BlankForm : "?" + string.Join('&', boxes);
    }

    /// <summary>The fields of the chain go with the first buyer, whichever of the item's rows has them.</summary>
    private static IEnumerable<string> BoxesOfBuyer(Column[] columns, Row item, Row buyerRow, int buyer)
    {
        foreach (var (index, column) in columns.Index())
        {
            if (column.Field is not { } field)
            {
                continue;
            }

            bool isOfChain = !BuyerBoxes.OwnFields.Contains(field);
            if (isOfChain && buyer != BuyerBoxes.FirstBuyer)
            {
                continue;
            }

            var row = isOfChain ? FirstRowWithCell(item, index) : buyerRow;
            string text = CleanText.Of(column, row, index);
            if (field == Fields.Forecast && buyer == BuyerBoxes.FirstBuyer && item.ItemForecast != "")
            {
                // The form has no box for the item's returns, but adds up those of its buyers.
                text = $"{text}; {item.ItemForecast}".TrimStart(';', ' ');
            }

            if (text != "")
            {
                text = Words.Cut(text, FieldBox.LongestText);
                yield return $"{BuyerBoxes.NameOf(field, buyer)}={Uri.EscapeDataString(text)}";
            }
        }
    }

    private static Row FirstRowWithCell(Row item, int index) =>
        item.Buyers.FirstOrDefault(row => row.Cells[index] != "") ?? item;
}
