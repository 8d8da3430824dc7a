namespace Lotwise.Files.Writing.Tables;

/// <summary>The format codes with which a workbook shows its cells.</summary>
internal static class NumberFormats
{
    /// <summary>It keeps a text as it is, even when the cell is edited.</summary>
    public const string Text = "@";

    public const string Money = "#,##0.00";
    public const string Share = "0.0%";
    public const string Day = "yyyy-mm-dd";
    public const string Moment = "ddd yyyy-mm-dd hh:mm";

    /// <summary>The format for the numbers of a column, or null for the general one.</summary>
    public static string? Of(Look look) =>
        look switch
        {
            Look.Count => "#,##0",
            Look.Quantity => "#,##0.0",
            Look.Time => "0.0000",
            Look.Money => Money,
            Look.Share => Share,
            _ => null,
        };
}
