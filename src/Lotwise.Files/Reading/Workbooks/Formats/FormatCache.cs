namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Parses each code of a workbook's number formats once.</summary>
internal sealed class FormatCache
{
    private readonly Dictionary<string, CellFormat> formats = [];

    public CellFormat Of(string code)
    {
        if (!formats.TryGetValue(code, out var format))
        {
            WorkbookLimits.CheckFormats(formats.Count);
            format = CellFormat.Parse(code);
            formats[code] = format;
        }

        return format;
    }
}
