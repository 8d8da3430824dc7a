using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>More or less demand, in the forecast and in the steady rate. Each cell keeps its unit.</summary>
/// <param name="Percent">How much more. It is negative for less.</param>
public sealed record DemandChange(double Percent) : IReadyChange
{
    private const double MostPercent = 1000;

    /// <summary>The name of the only line that it is for, or null.</summary>
    public string? Line { get; init; }

    /// <summary>The name of the only buyer that it is for, or null.</summary>
    public string? Buyer { get; init; }

    /// <summary>The name of the only item that it is for, or null.</summary>
    public string? Item { get; init; }

    public string Title
    {
        get
        {
            string direction = Percent < 0 ? "less" : "more";
            string title = $"{Words.Shortest(Math.Abs(Percent))}% {direction} demand";
            return (Item ?? Buyer ?? Line) is { } name ? $"{title} for {name}" : title;
        }
    }

    public void Make(PlantLines plant, PlantEditor editor)
    {
        if (Percent is not (> -100 and <= MostPercent))
        {
            Phrase problem = $"The change of demand is {Words.Shortest(Percent)}%.";
            Phrase remedy = $"Enter more than -100, and at most {Words.Shortest(MostPercent)}.";
            throw WorkspaceException.Refused("invalid-percentage", problem, remedy);
        }

        foreach (var item in ItemScope.Items(plant, Line, Item))
        {
            foreach (var row in item.Rows.Where(row => IsOfBuyer(row, item)))
            {
                Scale(editor, PlantTable.Items, row, [Fields.Demand.Name]);
            }

            foreach (
                var row in item.Forecast.Where(row => IsOfBuyer(row, item) && !ForecastRows.HoldReturns(row.Cells))
            )
            {
                Scale(editor, PlantTable.Forecast, row, row.Cells.Keys.Where(ForecastRows.IsPeriod));
            }
        }
    }

    /// <summary>The forecast of an item with one buyer need not name that buyer.</summary>
    private bool IsOfBuyer(TableRow row, ItemInput item) =>
        ItemScope.Matches(Buyer, item.Rows is [var only] ? only[Columns.Buyer] : row[Columns.Buyer]);

    /// <summary>A cell that cannot be read stays as it is. The comparison shows its item as refused.</summary>
    private void Scale(PlantEditor editor, PlantTable table, TableRow row, IEnumerable<string> columns)
    {
        Dictionary<string, string> texts = [];
        foreach (string column in columns)
        {
            if (CellAmount.Read(row[column]) is { } amount)
            {
                texts[column] = (amount with { Value = amount.Value * (100 + Percent) / 100 }).ToString();
            }
        }

        editor.Set(table, row.Id, texts);
    }
}
