using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>What is wrong with a cell, or doubtful about it.</summary>
/// <param name="Table">The cell's table.</param>
/// <param name="RowId">Its row.</param>
/// <param name="Column">Its column.</param>
/// <param name="Diagnostic">What is the matter.</param>
public sealed record CellProblem(PlantTable Table, int RowId, string Column, Diagnostic Diagnostic)
{
    /// <summary>Whether the row is used all the same.</summary>
    public bool IsWarning { get; init; }

    /// <summary>A problem at the cell of a row that a diagnostic is about or, failing that, at its first.</summary>
    internal static CellProblem In(PlantTable table, TableRow row, Diagnostic diagnostic) =>
        new(table, row.Id, ColumnOf(diagnostic, table, row), diagnostic);

    private static string ColumnOf(Diagnostic diagnostic, PlantTable table, TableRow row)
    {
        var columns = Columns.Of(table);
        string?[] named =
        [
            diagnostic.Values.GetValueOrDefault("column") as string,
            ColumnMeantBy(diagnostic),
            .. diagnostic.Fields.Select(NameOf),
        ];
        if (Array.Find(named, columns.Contains) is { } column)
        {
            return column;
        }

        // The readers know a forecast's period by its row only, so the value tells the column.
        string? value = diagnostic.Values.GetValueOrDefault("value") as string;
        var cells = row.Cells.OrderBy(cell => cell.Key, StringComparer.Ordinal);
        return cells.FirstOrDefault(cell => cell.Value == value || cell.Key == value).Key ?? columns[0];

        static string NameOf(Field field) => field.Name;
    }

    /// <summary>The column for those mistakes that the readers report for a whole row.</summary>
    private static string? ColumnMeantBy(Diagnostic diagnostic) =>
        diagnostic.Code switch
        {
            "missing-buyer" or "unknown-buyer" => Columns.Buyer,
            "event-without-date" => Columns.End,
            _ => null,
        };
}
