using Lotwise.Files.Reading.Workbooks;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Guesses from a sheet's name and first rows what it holds.</summary>
internal sealed class SheetGuesses(Workbook workbook, Headers headers)
{
    private readonly PartSigns signs = new(headers, KnownItem.IndexOf([]));

    /// <summary>The part other than the items that a sheet seems to hold, or null.</summary>
    public PlantPart? PartOf(SheetEntry sheet)
    {
        var rows = workbook.FirstRows(sheet);
        if (PartNamed(sheet.Name) is { } named)
        {
            return named;
        }

        if (rows.Exists(row => OrderListSigns.IsHeader(row.Cells)))
        {
            return PlantPart.Firm;
        }

        return signs.PartsOf(rows) is [var only and not PlantPart.Items] ? only : null;
    }

    /// <summary>The sheet most like a list of items. It is null if the headers of one leave no need to guess.</summary>
    public SheetEntry? LikelyItems(List<SheetEntry> sheets)
    {
        if (sheets.Exists(IsPlainlyItems))
        {
            return null;
        }

        return sheets
            .OrderByDescending(sheet => workbook.FirstRows(sheet).Max(row => signs.CountItemFields(row.Cells)))
            .ThenByDescending(sheet => OrderListSigns.Has(sheet.Name, "items", "parts", "products", "stock", "stocks"))
            .ThenByDescending(sheet => PartOf(sheet) is null)
            .ThenByDescending(sheet => workbook.FirstRows(sheet).Count > 1)
            .ThenByDescending(sheet => workbook.FirstRows(sheet).Max(row => row.Cells.Count(cell => cell != "")))
            .FirstOrDefault();
    }

    private static PlantPart? PartNamed(string name)
    {
        if (OrderListSigns.Has(name, "forecast", "forecasts", "demand"))
        {
            return PlantPart.Forecast;
        }

        if (OrderListSigns.Has(name, "holiday", "holidays", "shutdown", "shutdowns", "closures"))
        {
            return PlantPart.Holidays;
        }

        if (OrderListSigns.Has(name, "firm", "orders", "po", "pos", "purchases", "shipments", "runs"))
        {
            return PlantPart.Firm;
        }

        return OrderListSigns.Has(name, "lines", "machines", "shifts") ? PlantPart.Lines : null;
    }

    private bool IsPlainlyItems(SheetEntry sheet)
    {
        var rows = workbook.FirstRows(sheet);
        int fields = HeaderRow.Find(rows, headers)?.FieldCount ?? 0;
        return fields >= HeaderRow.FieldsOfItems || FormTable.FindNames(rows, headers, fields) is not null;
    }
}
