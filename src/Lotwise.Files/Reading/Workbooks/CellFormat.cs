using System.Globalization;
using ExcelNumberFormat;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A number format, as far as it changes what a reader sees in a cell: 40% for 0.4, 000123 for 123, 3 days for 3, or a date.</summary>
public sealed class CellFormat
{
    public const string General = "General";

    private readonly string? code;
    private readonly NumberFormat format;
    private readonly string unit;
    private readonly bool isPercent,
        padsWithZeros;
    private readonly double epoch;

    public CellFormat(string code, bool isFrom1904)
    {
        this.code = code is General or "@" or { Length: > 255 } ? null : code;
        format = new(this.code ?? General);
        epoch = isFrom1904 ? 1462 : 0;

        // Every second part is in quotes, and a backslash quotes one letter.
        string[] parts = (this.code ?? "").Split(';')[0].Split('"');
        string codes = string.Concat(parts.Where((_, part) => part % 2 == 0));
        string words = (
            string.Concat(parts.Where((_, part) => part % 2 == 1))
            + string.Concat(codes.Split('\\').Skip(1).Select(rest => rest.FirstOrDefault(' ')))
        ).Trim();
        unit = Unit.Mentioned(words, Fields.Demand) is { Days: 0, IsPercent: false } ? "" : " " + words;
        isPercent = codes.Replace("\\%", "", StringComparison.Ordinal).Contains('%', StringComparison.Ordinal);
        padsWithZeros =
            format.IsValid
            && unit == ""
            && codes.Contains("00", StringComparison.Ordinal)
            && !codes.AsSpan().ContainsAny(".,%E#");
    }

    public static string BuiltIn(int id) =>
        id switch
        {
            1 => "0",
            2 => "0.00",
            3 or 37 or 38 => "#,##0",
            4 or 39 or 40 => "#,##0.00",
            9 => "0%",
            10 => "0.00%",
            (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) => "yyyy-mm-dd",
            22 => "yyyy-mm-dd hh:mm",
            (>= 18 and <= 21) or (>= 45 and <= 47) => "[h]:mm",
            _ => General,
        };

    /// <summary>A number's text, and how the workbook holds it.</summary>
    public (string Text, StoredValue? Stored) Show(double value)
    {
        var plain = CultureInfo.InvariantCulture;
        if (format.IsTimeSpanFormat)
        {
            return ($"{Words.Exact(24 * value)} hours", new(value, code, $"{Words.Exact(24 * value)} hours"));
        }

        if (
            format.IsDateTimeFormat
            && value + epoch is >= 0 and < 2_958_465
            && DateTime.FromOADate(value + epoch) is var date
        )
        {
            return (
                date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", plain),
                new(date, code)
            );
        }

        string exact = (isPercent ? Words.Exact(100 * value) + "%" : value.ToString(plain)) + unit;
        string shown =
            padsWithZeros && double.IsInteger(value) ? format.Format(value, plain)
            : Math.Abs(value) is >= 1e15 and < 1e21 && !isPercent ? value.ToString("F0", plain)
            : exact;
        return (shown, new(value, code, exact));
    }
}
