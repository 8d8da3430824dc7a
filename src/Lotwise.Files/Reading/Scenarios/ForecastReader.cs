using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Gathers the periods of an item's forecast from its own rows and from another table, and checks them.
/// </summary>
/// <remarks>Each method gives null if there are no periods, or if they cannot be used.</remarks>
/// <param name="columns">The input's columns.</param>
/// <param name="source">Gives the periods of the other table, or is null.</param>
internal sealed class ForecastReader(Column[] columns, ForecastSource? source)
{
    private readonly int itemColumn = Column.IndexOf(columns, Fields.Item);
    private readonly int buyerColumn = Column.IndexOf(columns, Fields.Buyer);
    private readonly int forecastColumn = Column.IndexOf(columns, Fields.Forecast);

    /// <summary>A setting is in the cells of all buyers, but is one forecast for the item.</summary>
    private bool IsSet => forecastColumn >= 0 && columns[forecastColumn].IsSet;

    /// <summary>All periods of an item that has one buyer.</summary>
    public IReadOnlyList<ForecastPeriod>? OfOnlyBuyer(Row row, out Diagnostic? problem)
    {
        problem = null;
        if (source is null && !row.HasValue(forecastColumn))
        {
            return null;
        }

        return Read(CellOf(row, forecastColumn), [.. FromSource(row, buyer: null), .. OfNamedBuyer(row)], out problem);
    }

    /// <summary>The periods of one of several buyers.</summary>
    public IReadOnlyList<ForecastPeriod>? OfBuyer(Row row, out Diagnostic? problem) =>
        Read(IsSet ? null : CellOf(row, forecastColumn), OfNamedBuyer(row), out problem);

    /// <summary>The periods of an item with several buyers that belong to none of them.</summary>
    public IReadOnlyList<ForecastPeriod>? OfItem(Row first, int buyers, out Diagnostic? problem)
    {
        string? text = IsSet ? CellOf(first, forecastColumn) : first.ItemForecast;
        var periods = Read(text, FromSource(first, buyer: null), out problem);
        problem ??= Forecasts.CheckOfItem(periods, buyers);
        return problem is null ? periods : null;
    }

    private static string? CellOf(Row row, int column) => row.HasValue(column) ? row.Cells[column] : null;

    private IReadOnlyList<ForecastPeriod> OfNamedBuyer(Row row) =>
        CellOf(row, buyerColumn) is { } buyer ? FromSource(row, buyer) : [];

    private IReadOnlyList<ForecastPeriod> FromSource(Row row, string? buyer) =>
        source?.Invoke(CellOf(row, itemColumn), buyer) ?? [];

    private List<ForecastPeriod>? Read(string? text, IReadOnlyList<ForecastPeriod> more, out Diagnostic? problem)
    {
        List<ForecastPeriod> periods = [.. more];
        try
        {
            var style = forecastColumn < 0 ? NumberStyle.Usual : columns[forecastColumn].Style;
            periods.AddRange(ListCells.ReadForecast(text ?? "", style));
            problem = Forecasts.Check(periods);
        }
        catch (UnreadableException unreadable)
        {
            problem = unreadable.Diagnostics[0].About(Fields.Forecast);
        }

        return problem is null && periods.Count > 0 ? periods : null;
    }
}
