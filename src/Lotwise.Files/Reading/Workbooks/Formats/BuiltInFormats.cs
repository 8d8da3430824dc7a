namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The formats that a workbook gives only by their numbers (ECMA-376, part 1, 18.8.30).</summary>
internal static class BuiltInFormats
{
    public const string Date = "yyyy-mm-dd";
    public const string DateAndTime = "yyyy-mm-dd hh:mm";
    public const string Time = "h:mm:ss";
    public const string Elapsed = "[h]:mm:ss";
    public const string Percent = "0.00%";

    /// <summary>
    /// The code of a format, or of one that means the same. Those from 27 to 36 and from 50 on are East Asian and Thai.
    /// </summary>
    public static string Code(int id) =>
        id switch
        {
            1 or 59 => "0",
            2 or 60 => "0.00",
            3 or 37 or 38 or 61 => "#,##0",
            4 or 39 or 40 or 62 => "#,##0.00",
            9 or 67 => "0%",
            10 or 68 => Percent,
            18 or 20 or 32 or 75 => "h:mm",
            19 or 21 or 33 or 45 or 47 or 76 or 78 or 80 => Time,
            46 or 79 => Elapsed,
            22 or 77 => DateAndTime,
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 74) or 81 => Date,
            _ => CellFormat.General,
        };
}
