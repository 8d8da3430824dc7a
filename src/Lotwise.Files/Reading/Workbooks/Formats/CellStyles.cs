namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The number formats of a workbook's styles. A cell gives its style by its place in their list.</summary>
internal sealed class CellStyles
{
    private readonly Dictionary<int, string> customCodes = [];
    private readonly List<int> formatIds = [];
    private readonly Dictionary<int, CellFormat> formatOfId = [];

    /// <summary>Whether the workbook counts its dates from 1904.</summary>
    public bool IsFrom1904 { get; set; }

    /// <summary>Whether any format shows words beside a text.</summary>
    public bool MayChangeText { get; private set; }

    /// <summary>Adds one of the workbook's own formats.</summary>
    public void AddFormat(int id, string code)
    {
        customCodes[id] = code;
        MayChangeText = MayChangeText || (code.Contains('@') && CellFormat.Parse(code).ChangesText);
    }

    /// <summary>Adds the next style.</summary>
    public void AddStyle(int formatId) => formatIds.Add(formatId);

    /// <summary>The number format of a style. One that is not listed has the general format.</summary>
    public CellFormat Format(int style)
    {
        int id = style >= 0 && style < formatIds.Count ? formatIds[style] : 0;
        if (!formatOfId.TryGetValue(id, out var format))
        {
            WorkbookLimits.CheckFormats(formatOfId.Count);
            format = CellFormat.Parse(customCodes.GetValueOrDefault(id) ?? BuiltInFormats.Code(id), IsFrom1904);
            formatOfId[id] = format;
        }

        return format;
    }

    /// <summary>A text that is clean already, as a style shows it.</summary>
    public SheetCell ShowText(string text, int style) => MayChangeText ? Format(style).ShowText(text) : new(text);
}
