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
            string text = row.Cells[index] == "" ? "" : TextForBox(column, row, index);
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

    /// <summary>The form has no header and no decimal comma, so what those meant is written into each number.</summary>
    private static string TextForBox(Column column, Row row, int index)
    {
        string text = row.Cells[index];
        if (column.Field is not NumberField number)
        {
            return text;
        }

        var typed = column.Read(row, index);
        if (typed.Problem is null)
        {
            return Words.Shortest(typed.Value) + UnitSuffix(typed, column, number);
        }

        // A number that the file left ambiguous must not become plain in the form. The question mark sees to that.
        bool formWouldTakeIt = NumberStyle.Usual.Read(text).Problem is null;
        return formWouldTakeIt ? $"{text} ?" : text;
    }

    /// <summary>
    /// What follows a number, such as "%/year" or " weeks". A cell's own unit of time beats its header's.
    /// </summary>
    private static string UnitSuffix(Typed typed, Column column, NumberField number)
    {
        var cellUnit = Unit.Parse(typed.Unit ?? "", number);
        bool isPercent = typed.IsPercent || column.Unit.IsPercent || cellUnit?.IsPercent == true;
        string percent = isPercent ? "%" : "";

        var whole = (cellUnit ?? default).Under(column.Unit);
        string unit = (whole with { IsPercent = false }).Describe(number.Measure);
        if (typed.Unit is not null && cellUnit?.Days != 0 && !column.Unit.IsWorkingTime)
        {
            unit = typed.Unit;
        }

        bool needsSpace = unit != "" && !unit.StartsWith('/');
        return needsSpace ? $"{percent} {unit}" : percent + unit;
    }
}
