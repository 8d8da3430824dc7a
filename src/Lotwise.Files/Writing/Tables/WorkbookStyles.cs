using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Lotwise.Files.Writing.Tables;

/// <summary>Adds the styles of cells to a workbook as they are needed.</summary>
internal sealed class WorkbookStyles(Spreadsheet workbook)
{
    /// <summary>Excel takes only some 200 number formats, and the cells of an input may bring any number.</summary>
    private const int MostFormats = 200;

    /// <summary>It keeps a header that stands to the right clear of the filter's button.</summary>
    private const int FilterButtonIndent = 2;

    private static readonly Color PaleYellow = Color.FromArgb(0xFF, 0xE6, 0x99);
    private static readonly Color PaleBlue = Color.FromArgb(0xDD, 0xE7, 0xF0);

    private readonly Dictionary<string, StyleId> stylesByFormat = [];

    /// <summary>The style with a number format. It is null for the general format, or if there are too many.</summary>
    public StyleId? Of(string? format)
    {
        if (format is null)
        {
            return null;
        }

        if (stylesByFormat.TryGetValue(format, out var known))
        {
            return known;
        }

        if (stylesByFormat.Count >= MostFormats)
        {
            return null;
        }

        var style = workbook.AddStyle(new() { Format = NumberFormat.Custom(format) });
        stylesByFormat.Add(format, style);
        return style;
    }

    /// <summary>The style of a column's header. Over numbers it stands to the right, as they do.</summary>
    public StyleId HeaderOf(SheetColumn column)
    {
        var style = new Style
        {
            Font = { Bold = true },
            Fill = { Color = column.IsRequired ? PaleYellow : PaleBlue },
            Format = NumberFormat.Custom(NumberFormats.Text),
        };
        if (column.Look != Look.Text)
        {
            style.Alignment = new() { Horizontal = HorizontalAlignment.Right, Indent = FilterButtonIndent };
        }

        return workbook.AddStyle(style);
    }
}
