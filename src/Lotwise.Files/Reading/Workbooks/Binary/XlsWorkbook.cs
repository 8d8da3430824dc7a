using System.Text;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// An .xls file of Excel 5 to 2003. It is held in memory, since it has at most 65,536 rows on a sheet.
/// </summary>
internal sealed class XlsWorkbook : Workbook
{
    private const int VersionOfExcel97 = 0x600;
    private const int WesternCodePage = 1252;
    private const int HiddenSheetBits = 3;

    private readonly byte[] bytes;

    private Encoding? oldEncoding;

    private XlsWorkbook(byte[] bytes, WorkbookSource source)
        : base(source) => this.bytes = bytes;

    public List<string> SharedTexts { get; } = [];

    public CellStyles Styles { get; } = new();

    /// <summary>Whether a spreadsheet saved it. Other programs may leave the results of formulas blank or 0.</summary>
    public bool IsCalculated { get; private set; }

    public static XlsWorkbook Read(Stream file, WorkbookSource source)
    {
        var workbook = new XlsWorkbook(CompoundFile.ReadWorkbookStream(file, source.Name), source);
        workbook.ReadSharedRecords();
        return workbook;
    }

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder)
    {
        // No sheet may run into the next, so that looking at all of them reads each byte once.
        var laterStarts = Sheets.Select(each => each.Position).Where(start => start > sheet.Position);
        int end = Math.Min(bytes.Length, laterStarts.DefaultIfEmpty(bytes.Length).Min());
        var records = new XlsRecords(bytes, sheet.Position, end) { OldEncoding = oldEncoding };
        return new XlsSheetParser(records, this, builder).Rows();
    }

    private static Encoding EncodingOf(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage)
        ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;

    /// <summary>The records before the first sheet list the sheets, the formats and the texts.</summary>
    private void ReadSharedRecords()
    {
        var records = new XlsRecords(bytes, 0, bytes.Length);
        if (records.Next() != XlsRecord.Start)
        {
            throw WorkbookDamage.Damaged(Name);
        }

        if (records.ReadUInt16() != VersionOfExcel97)
        {
            records.OldEncoding = Source.Options.Encoding ?? EncodingOf(WesternCodePage);
            IsCalculated = true;
        }

        while (records.Next() != XlsRecord.End)
        {
            ReadSharedRecord(records);
        }

        oldEncoding = records.OldEncoding;
    }

    private void ReadSharedRecord(XlsRecords record)
    {
        bool isOld = record.OldEncoding is not null;
        switch (record.Type)
        {
            case XlsRecord.Password:
                throw WorkbookFile.Encrypted(Name);
            case XlsRecord.CodePage when isOld:
                record.OldEncoding = Source.Options.Encoding ?? EncodingOf(record.ReadUInt16());
                break;
            case XlsRecord.From1904:
                Styles.IsFrom1904 = record.ReadUInt16() != 0;
                break;
            case XlsRecord.CalculationEngine:
                IsCalculated = true;
                break;
            case XlsRecord.Format:
                int id = record.ReadUInt16();
                Styles.AddFormat(id, record.ReadText(isOld ? record.ReadByte() : record.ReadUInt16()));
                break;
            case XlsRecord.Style:
                record.Skip(sizeof(ushort));
                Styles.AddStyle(record.ReadUInt16());
                break;
            case XlsRecord.Sheet:
                ReadSheetEntry(record);
                break;
            case XlsRecord.SharedTexts:
                ReadSharedTexts(record);
                break;
        }
    }

    private void ReadSheetEntry(XlsRecords record)
    {
        int position = record.ReadInt32();
        bool isVisible = (record.ReadByte() & HiddenSheetBits) == 0;
        bool hasCells = record.ReadByte() == 0;
        string name = record.ReadText(record.ReadByte());
        if (Sheets.Exists(sheet => sheet.Position == position))
        {
            throw WorkbookDamage.Damaged(Name);
        }

        if (hasCells)
        {
            AddSheet(new SheetEntry(name, Part: "", isVisible) { Position = position });
        }
    }

    /// <summary>Two counts come first. Some programs get them wrong, so the texts are read to their end.</summary>
    private void ReadSharedTexts(XlsRecords record)
    {
        record.Skip(2 * sizeof(int));
        while (record.HasMore)
        {
            SharedTexts.Add(Cell.Clean(record.ReadText(record.ReadUInt16())));
        }
    }
}
