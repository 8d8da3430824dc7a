namespace Lotwise.Workspaces.Data;

/// <summary>A column of the forecast, named like "2027-01-04..2027-01-10". Both days count.</summary>
public readonly record struct PeriodColumn(DateOnly From, DateOnly To)
{
    private const string Separator = "..";

    public string Name => CellText.Of(From) + Separator + CellText.Of(To);

    /// <summary>The period that a column stands for, or null if it is no period.</summary>
    public static PeriodColumn? Parse(string column)
    {
        int separator = column.IndexOf(Separator, StringComparison.Ordinal);
        if (separator < 0)
        {
            return null;
        }

        var from = CellText.ReadDay(column.AsSpan(0, separator));
        var to = CellText.ReadDay(column.AsSpan(separator + Separator.Length));
        return from <= to ? new(from.Value, to.Value) : null;
    }
}
