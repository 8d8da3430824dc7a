using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Tells from the first rows of a table which part of a plant it may be.</summary>
/// <param name="headers">Knows what the user's own headers mean.</param>
/// <param name="items">The items that the plant has already.</param>
internal sealed class PartSigns(Headers headers, ItemIndex items)
{
    /// <summary>These fields stand in the other tables too.</summary>
    private static readonly Field[] CommonFields =
    [
        Fields.Item,
        Fields.Description,
        Fields.Buyer,
        Fields.Line,
        Fields.Demand,
        Fields.Returns,
        Fields.Forecast,
    ];

    /// <summary>How many fields a header names that only a table of items has.</summary>
    public int CountItemFields(string[] header)
    {
        var matches = header.Select(headers.Match).Where(match => match?.Certainty > Certainty.SymbolInOtherCase);
        return matches.Select(match => match!.Field).Except(CommonFields).Count();
    }

    /// <summary>The parts that fit the first row that looks like the header of any.</summary>
    public List<PlantPart> PartsOf(List<Row> rows)
    {
        for (int index = 0; index < rows.Count; index++)
        {
            if (PartsOf(rows[index].Cells, below: rows[(index + 1)..]) is { Count: > 0 } parts)
            {
                return parts;
            }
        }

        return [];
    }

    private List<PlantPart> PartsOf(string[] header, List<Row> below)
    {
        List<PlantPart> parts = [];
        bool isFirm = Has(header, EventColumns.Event) && Has(header, FactColumn.Quantity);
        if (isFirm)
        {
            parts.Add(PlantPart.Firm);
        }
        else if (IsForecast(header))
        {
            parts.Add(PlantPart.Forecast);
        }
        else if (IsLines(header))
        {
            parts.Add(PlantPart.Lines);
        }
        else if (IsHolidays(header, below))
        {
            parts.Add(PlantPart.Holidays);
        }

        if (CountItemFields(header) > 0 && Has(header, FactColumn.Item))
        {
            parts.Add(PlantPart.Items);
        }

        return parts;
    }

    /// <summary>Whether some rows are a saved schedule, whose events are only planned.</summary>
    public bool IsSchedule(List<Row> rows) =>
        rows.Exists(row => Has(row.Cells, EventColumns.Batches) && Has(row.Cells, EventColumns.Firm));

    private bool IsForecast(string[] header)
    {
        bool isWide = Has(header, FactColumn.Item, ForecastColumns.Kind) && header.Any(PeriodLabel.LooksLikeOne);
        bool hasPeriod = Has(
            header,
            ForecastColumns.From,
            ForecastColumns.Date,
            ForecastColumns.Day,
            ForecastColumns.Week,
            ForecastColumns.Month
        );
        bool hasQuantity = Has(header, ForecastColumns.Demand, ForecastColumns.Returns, FactColumn.Quantity);
        return isWide || (hasPeriod && (hasQuantity || header.Any(IsItem)));
    }

    private bool IsLines(string[] header) =>
        Has(header, FactColumn.Line)
        && !Has(header, FactColumn.Item)
        && Has(header, [.. LineReader.Layout.Columns.Except([FactColumn.Line])]);

    /// <summary>Dates beside items or unexplained numbers may as well be orders, under unknown headers.</summary>
    private bool IsHolidays(string[] first, List<Row> below)
    {
        bool startsWithDate = first.Length > 0 && HolidayText.StartsWithDate(first[0]);
        var header = new HolidayHeader(startsWithDate ? [] : first);
        List<Row> rows = startsWithDate ? [new(0, first), .. below] : below;
        var others = rows.SelectMany(row => row.Cells.Where((_, index) => header[index] == HolidayColumn.Other));
        bool hasDates = startsWithDate || header.NamesDates;
        return hasDates && !Has(first, FactColumn.Item) && !others.Any(cell => IsItem(cell) || IsNumber(cell));
    }

    private static bool IsNumber(string cell) => Cell.IsPlainNumber(cell, out _);

    private bool IsItem(string cell) => cell != "" && items.Find(cell) is not null;

    private bool Has(string[] header, params FactColumn[] columns) =>
        header.Any(cell => !headers.Ignores(cell) && columns.Any(column => column.Matches(cell, headers)));
}
