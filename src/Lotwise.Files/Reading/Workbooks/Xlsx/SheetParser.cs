using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Makes one pass through the XML of a sheet. An error in a cell stays an error, and a formula without a saved result
/// is never taken for a blank.
/// </summary>
/// <remarks>
/// A cell looks like <c>&lt;c r="B2" s="3" t="n"&gt;&lt;f&gt;A2*2&lt;/f&gt;&lt;v&gt;8&lt;/v&gt;&lt;/c&gt;</c>. That is
/// its address, style, type, formula and value. Each of them may be missing.
/// </remarks>
/// <param name="xml">The sheet's XML.</param>
/// <param name="workbook">Its workbook.</param>
/// <param name="sheet">The sheet.</param>
/// <param name="builder">Takes what is read.</param>
internal sealed class SheetParser(XmlReader xml, XlsxWorkbook workbook, SheetEntry sheet, RowBuilder builder)
{
    private const int BeforeFirstColumn = -1;

    /// <summary>Where the reader is. A row or a cell without an address follows the one before it.</summary>
    private int column = BeforeFirstColumn;

    private Dictionary<CellAddress, object>? calculated;

    /// <summary>The next row that holds anything, or null at the end of the sheet.</summary>
    public Row? ReadRow()
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                ReadElement();
            }
            else if (xml.NodeType == XmlNodeType.EndElement && xml.LocalName == "row" && builder.FinishRow() is { } row)
            {
                return row;
            }
        }

        return null;
    }

    private void ReadElement()
    {
        switch (xml.LocalName)
        {
            case "c":
                column = xml["r"] is { } address ? CellAddress.Parse(address).Column : column + 1;
                builder.Add(column, ReadCell());
                break;
            case "row":
                builder.StartRow(XmlWalk.Count(xml["r"], builder.RowNumber + 1), IsHidden("ht"));
                column = BeforeFirstColumn;
                break;
            case "col" when IsHidden("width"):
                int first = XmlWalk.Count(xml["min"], otherwise: 1);
                builder.HideColumns(first - 1, XmlWalk.Count(xml["max"], first) + 1L - first);
                break;
            case "dimension" when xml["ref"]?.Split(':') is [_, var lastCell]:
                builder.LastRow = CellAddress.Parse(lastCell).Row;
                break;
        }
    }

    private bool IsHidden(string size) => WorkbookXml.IsTrue(xml["hidden"]) || xml[size] == "0";

    private SheetCell ReadCell()
    {
        if (xml.IsEmptyElement)
        {
            return SheetCell.Blank;
        }

        string? type = xml["t"];
        string? style = xml["s"];
        string? value = null;
        bool hasFormula = false;
        int depth = xml.Depth;
        while (xml.ReadWithin(depth))
        {
            hasFormula |= xml.LocalName == "f";

            // "is" holds a text that stands in the cell itself, and not among the shared ones.
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName is "v" or "is")
            {
                value = WorkbookXml.ReadText(xml);
            }
        }

        if (hasFormula && !builder.IsFirstLook && LacksSavedResult(value, type))
        {
            return Calculate(style);
        }

        return Interpret(value, type, style);
    }

    /// <summary>Programs that write workbooks save no result, or save 0 and ask for a calculation.</summary>
    private bool LacksSavedResult(string? value, string? type) =>
        value switch
        {
            null => true,
            "" => type != CellType.FormulaText,
            "0" => workbook.AsksForCalculation,
            _ => false,
        };

    private SheetCell Calculate(string? style)
    {
        if (workbook.Source.Options.MarksFormulas)
        {
            return new(UnsavedFormula.At(column, builder.RowNumber));
        }

        calculated ??= Calculation.Of(workbook.Archive, sheet.Name, workbook.Source.Options.MayCalculate);
        return calculated.GetValueOrDefault(new CellAddress(column, builder.RowNumber)) switch
        {
            double number => FormatOf(style).Show(number),
            string text => new SheetCell(Cell.Clean(text)),
            _ => SheetCell.Blank,
        };
    }

    private SheetCell Interpret(string? value, string? type, string? style)
    {
        if (string.IsNullOrEmpty(value))
        {
            return SheetCell.Blank;
        }

        return type switch
        {
            null or CellType.Number => FormatOf(style).Show(XmlConvert.ToDouble(value)),
            CellType.SharedText => ShowText(workbook.SharedText(XmlConvert.ToInt32(value)), style),
            CellType.Boolean => SheetCell.Of(value is not ("0" or "false")),
            CellType.IsoDate => FormatOf(style).ShowIso(value),
            _ => ShowText(Cell.Clean(value), style),
        };
    }

    private CellFormat FormatOf(string? style) => workbook.Styles.Format(style is null ? 0 : XmlConvert.ToInt32(style));

    private SheetCell ShowText(string text, string? style) =>
        workbook.Styles.MayChangeText ? FormatOf(style).ShowText(text) : new SheetCell(text);

    /// <summary>The values of a cell's attribute <c>t</c>. The others, such as errors, are read as text.</summary>
    private static class CellType
    {
        public const string Number = "n";
        public const string SharedText = "s";
        public const string Boolean = "b";
        public const string IsoDate = "d";
        public const string FormulaText = "str";
    }
}
