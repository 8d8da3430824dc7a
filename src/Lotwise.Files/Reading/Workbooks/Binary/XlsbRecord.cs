namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The types of record that are read in an .xlsb file (MS-XLSB, 2.3).</summary>
/// <remarks>A short cell has no column of its own, and follows the cell before it.</remarks>
internal enum XlsbRecord
{
    Row = 0,
    Blank = 1,
    PackedNumber = 2,
    Error = 3,
    Truth = 4,
    Number = 5,
    Text = 6,
    SharedText = 7,
    FormulaText = 8,
    FormulaNumber = 9,
    FormulaTruth = 10,
    FormulaError = 11,
    ShortBlank = 12,
    ShortPackedNumber = 13,
    ShortError = 14,
    ShortTruth = 15,
    ShortNumber = 16,
    ShortText = 17,
    ShortSharedText = 18,
    SharedTextEntry = 19,
    Format = 44,
    Style = 47,
    Columns = 60,
    RichText = 62,
    Dimension = 148,
    WorkbookProperties = 153,
    Sheet = 156,
    Merge = 176,
    StartOfCellStyles = 617,
    EndOfCellStyles = 618,
}
