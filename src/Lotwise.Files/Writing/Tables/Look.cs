namespace Lotwise.Files.Writing.Tables;

/// <summary>How a workbook shows a column. Its cells keep all their digits.</summary>
public enum Look
{
    /// <summary>As it is, even if it looks like a number.</summary>
    Text,

    /// <summary>With the digits that the spreadsheet chooses.</summary>
    Number,

    /// <summary>As a whole number.</summary>
    Count,

    /// <summary>With one decimal.</summary>
    Quantity,

    /// <summary>With four decimals, since it is often a small part of a year.</summary>
    Time,

    /// <summary>With two decimals.</summary>
    Money,

    /// <summary>As a percentage.</summary>
    Share,

    /// <summary>As a day of the week, a date and a time.</summary>
    Date,
}
