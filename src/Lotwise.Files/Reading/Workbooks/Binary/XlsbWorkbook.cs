namespace Lotwise.Files.Reading.Workbooks;

/// <summary>An .xlsb file. It has the parts of an .xlsx file, with records in place of XML.</summary>
internal sealed class XlsbWorkbook : Workbook
{
    private const int From1904Flag = 1;
    private const int HiddenColumnFlag = 1;
    private const int HiddenRowFlag = 0x1000;

    /// <summary>A cell's style shares four bytes with some flags.</summary>
    private const int StyleBits = 0xFF_FFFF;

    private readonly WorkbookArchive archive;
    private readonly List<string> sharedTexts = [];
    private readonly CellStyles styles = new();

    private XlsbWorkbook(WorkbookArchive archive, WorkbookSource source)
        : base(source) => this.archive = archive;

    public static XlsbWorkbook Read(WorkbookPackage package, WorkbookSource source)
    {
        var workbook = new XlsbWorkbook(package.Archive, source);
        workbook.ReadMainPart(package);
        workbook.ReadSharedTexts(package.SharedTextsPart);
        workbook.ReadStyles(package.StylesPart);
        return workbook;
    }

    internal override IEnumerable<Row> Parse(SheetEntry sheet, RowBuilder builder)
    {
        if (!builder.IsFirstLook)
        {
            archive.VerifyAndSearch(sheet.Part, sought: []);
            ReadMerges(sheet, builder);
        }

        int column = -1;
        foreach (var record in Records(sheet.Part))
        {
            if (record.Type == XlsbRecord.Row)
            {
                if (builder.FinishRow() is { } row)
                {
                    yield return row;
                }

                StartRow(record, builder);
                column = -1;
            }
            else if (record.Type is <= XlsbRecord.ShortSharedText or XlsbRecord.RichText)
            {
                bool isShort = record.Type is >= XlsbRecord.ShortBlank and <= XlsbRecord.ShortSharedText;
                column = isShort ? column + 1 : record.ReadInt32();
                builder.Add(column, ReadCell(record));
            }
            else
            {
                ReadLayout(record, builder);
            }
        }

        if (builder.FinishRow() is { } last)
        {
            yield return last;
        }
    }

    private static void StartRow(XlsbRecords record, RowBuilder builder)
    {
        int index = record.ReadInt32();

        // The row's style and height stand before its flags.
        record.Skip(sizeof(int) + sizeof(ushort));
        builder.StartRow(checked(index + 1), isHidden: (record.ReadUInt16() & HiddenRowFlag) != 0);
    }

    private static void ReadLayout(XlsbRecords record, RowBuilder builder)
    {
        if (record.Type == XlsbRecord.Dimension)
        {
            record.Skip(sizeof(int));
            builder.LastRow = record.ReadInt32() + 1L;
        }
        else if (record.Type == XlsbRecord.Columns)
        {
            int first = record.ReadInt32();
            int last = record.ReadInt32();

            // Their width and style stand before their flags.
            record.Skip(2 * sizeof(int));
            if ((record.ReadUInt16() & HiddenColumnFlag) != 0)
            {
                builder.HideColumns(first, last + 1L - first);
            }
        }
    }

    private SheetCell ReadCell(XlsbRecords record)
    {
        int style = record.ReadInt32() & StyleBits;
        return record.Type switch
        {
            XlsbRecord.PackedNumber or XlsbRecord.ShortPackedNumber => Number(BinaryCells.Unpack(record.ReadInt32())),
            XlsbRecord.Number or XlsbRecord.ShortNumber or XlsbRecord.FormulaNumber => Number(record.ReadDouble()),
            XlsbRecord.SharedText or XlsbRecord.ShortSharedText => Text(sharedTexts[record.ReadInt32()]),
            XlsbRecord.Text or XlsbRecord.ShortText or XlsbRecord.FormulaText => Text(Cell.Clean(record.ReadText())),
            XlsbRecord.RichText => Text(Cell.Clean(record.ReadRichText())),
            XlsbRecord.Error or XlsbRecord.ShortError or XlsbRecord.FormulaError => BinaryCells.Error(
                record.ReadByte()
            ),
            XlsbRecord.Truth or XlsbRecord.ShortTruth or XlsbRecord.FormulaTruth => SheetCell.Of(
                record.ReadByte() != 0
            ),
            _ => SheetCell.Blank,
        };

        SheetCell Number(double value) => styles.Format(style).Show(value);

        SheetCell Text(string text) => styles.ShowText(text, style);
    }

    /// <summary>One reader, at each record of a part in turn.</summary>
    private IEnumerable<XlsbRecords> Records(string part)
    {
        using var records = new XlsbRecords(archive.OpenBytes(part));
        while (records.MoveNext())
        {
            yield return records;
        }
    }

    private IEnumerable<XlsbRecords> HeldRecords(string? part)
    {
        if (part is null)
        {
            return [];
        }

        archive.VerifyHeld(part);
        return Records(part);
    }

    private void ReadMainPart(WorkbookPackage package)
    {
        foreach (var record in HeldRecords(package.MainPart))
        {
            if (record.Type == XlsbRecord.WorkbookProperties)
            {
                styles.IsFrom1904 = (record.ReadInt32() & From1904Flag) != 0;
            }
            else if (record.Type == XlsbRecord.Sheet)
            {
                bool isVisible = record.ReadInt32() == 0;
                record.Skip(sizeof(int));
                string linkId = record.ReadText();
                if (package.Sheet(record.ReadText(), linkId, isVisible) is { } sheet)
                {
                    AddSheet(sheet);
                }
            }
        }
    }

    private void ReadSharedTexts(string? part)
    {
        foreach (var record in HeldRecords(part).Where(record => record.Type == XlsbRecord.SharedTextEntry))
        {
            sharedTexts.Add(Cell.Clean(record.ReadRichText()));
        }
    }

    private void ReadStyles(string? part)
    {
        bool isInCellStyles = false;
        foreach (var record in HeldRecords(part))
        {
            switch (record.Type)
            {
                case XlsbRecord.Format:
                    styles.AddFormat(record.ReadUInt16(), record.ReadText());
                    break;
                case XlsbRecord.StartOfCellStyles or XlsbRecord.EndOfCellStyles:
                    isInCellStyles = record.Type == XlsbRecord.StartOfCellStyles;
                    break;
                case XlsbRecord.Style when isInCellStyles:
                    record.Skip(sizeof(ushort));
                    styles.AddStyle(record.ReadUInt16());
                    break;
            }
        }
    }

    /// <summary>Merges stand after the cells, so they take a pass of their own.</summary>
    private void ReadMerges(SheetEntry sheet, RowBuilder builder)
    {
        foreach (var record in Records(sheet.Part).Where(record => record.Type == XlsbRecord.Merge))
        {
            int firstRow = record.ReadInt32() + 1;
            int lastRow = record.ReadInt32() + 1;
            builder.Merge(record.ReadInt32(), firstRow, lastRow);
        }
    }
}
