namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The types of record that are read in an .xls file (MS-XLS, 2.3).</summary>
internal enum XlsRecord
{
    Formula = 0x06,
    End = 0x0A,
    From1904 = 0x22,
    Password = 0x2F,
    Continuation = 0x3C,
    CodePage = 0x42,
    Columns = 0x7D,
    Sheet = 0x85,
    PackedNumbers = 0xBD,
    RichText = 0xD6,
    Style = 0xE0,
    Merges = 0xE5,
    SharedTexts = 0xFC,
    SharedText = 0xFD,
    CalculationEngine = 0x1C1,
    Number = 0x203,
    Text = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    PackedNumber = 0x27E,
    Format = 0x41E,
    Start = 0x809,
}
