using System.Xml;
using Lotwise.Model;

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
/// <param name="isFirstLook">Whether to leave formulas uncalculated, and to skip columns past the limit.</param>
internal sealed class SheetParser(XmlReader xml, Workbook workbook, SheetEntry sheet, bool isFirstLook)
{
    private const int BeforeFirstColumn = -1;

    private readonly List<string> texts = [];
    private readonly List<StoredValue?> storedValues = [];

    /// <summary>Where the reader is. A row or a cell without an address follows the one before it.</summary>
    private int row;
    private int column;

    private Dictionary<CellAddress, object>? calculated;

    /// <summary>The last row that the sheet says it has.</summary>
    public long? LastRow { get; private set; }

    /// <summary>The next row that holds anything, or null at the end of the sheet.</summary>
    public Row? ReadRow()
    {
        texts.Clear();
        storedValues.Clear();
        column = BeforeFirstColumn;
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                ReadElement();
            }
            else if (xml.NodeType == XmlNodeType.EndElement && xml.LocalName == "row" && texts.Count > 0)
            {
                return new Row(row, [.. texts]) { Stored = [.. storedValues] };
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
                Keep(ReadCell());
                break;
            case "row":
                row = xml["r"] is { } number ? XmlConvert.ToInt32(number) : row + 1;
                column = BeforeFirstColumn;
                break;
            case "dimension" when xml["ref"]?.Split(':') is [_, var lastCell]:
                LastRow = CellAddress.Parse(lastCell).Row;
                break;
        }
    }

    private SheetCell ReadCell()
    {
        if (xml.IsEmptyElement)
        {
            return new SheetCell("");
        }

        string? type = xml["t"];
        string? style = xml["s"];
        string? value = null;
        bool hasFormula = false;
        int depth = xml.Depth;
        while (xml.Read() && xml.Depth > depth)
        {
            hasFormula |= xml.LocalName == "f";

            // "is" holds a text that stands in the cell itself, and not among the shared ones.
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName is "v" or "is")
            {
                value = WorkbookXml.ReadText(xml);
            }
        }

        if (hasFormula && !isFirstLook && LacksSavedResult(value, type))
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
        calculated ??= Calculation.Of(workbook.Archive, sheet.Name);
        return calculated.GetValueOrDefault(new CellAddress(column, row)) switch
        {
            double number => FormatOf(style).Show(number),
            string text => new SheetCell(Cell.Clean(text)),
            _ => new SheetCell(""),
        };
    }

    private SheetCell Interpret(string? value, string? type, string? style)
    {
        if (string.IsNullOrEmpty(value))
        {
            return new SheetCell("");
        }

        return type switch
        {
            null or CellType.Number => FormatOf(style).Show(XmlConvert.ToDouble(value)),
            CellType.SharedText => new SheetCell(workbook.SharedText(XmlConvert.ToInt32(value))),
            CellType.Boolean when value == "0" => new SheetCell("FALSE", new StoredValue(false)),
            CellType.Boolean => new SheetCell("TRUE", new StoredValue(true)),
            _ => new SheetCell(Cell.Clean(value)),
        };
    }

    private CellFormat FormatOf(string? style) => workbook.Format(style is null ? 0 : XmlConvert.ToInt32(style));

    /// <summary>Puts a cell into the row that is being read, with blanks for the cells that the sheet skips.</summary>
    private void Keep(SheetCell cell)
    {
        bool isPastLimit = column >= Table.MostColumns;
        if (cell.Text == "" || (isPastLimit && isFirstLook))
        {
            return;
        }

        if (isPastLimit)
        {
            throw new UnreadableException(ColumnPastLimit());
        }

        while (texts.Count <= column)
        {
            texts.Add("");
            storedValues.Add(null);
        }

        texts[column] = cell.Text;
        storedValues[column] = cell.Stored;
    }

    private Diagnostic ColumnPastLimit()
    {
        Phrase problem = $"column {Words.Count(column + 1)} is past the limit of {Words.Count(Table.MostColumns)}.";
        return new Diagnostic("column-past-limit", problem)
            .PrefixedWithRow(workbook.Archive.Name, row)
            .WithValue("value", column + 1)
            .WithValue("limit", Table.MostColumns)
            .WithRemedy($"Delete the columns that you do not need.");
    }

    /// <summary>The values of a cell's attribute <c>t</c>. The others, such as errors, are read as text.</summary>
    private static class CellType
    {
        public const string Number = "n";
        public const string SharedText = "s";
        public const string Boolean = "b";
        public const string FormulaText = "str";
    }
}
