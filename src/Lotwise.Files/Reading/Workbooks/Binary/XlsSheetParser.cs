namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Reads one sheet of an .xls file. Its cells may stand in any order, so they are first sorted by row.
/// </summary>
internal sealed class XlsSheetParser(XlsRecords records, XlsWorkbook workbook, RowBuilder builder)
{
    private const int HiddenColumnFlag = 1;
    private const int HiddenRowFlag = 0x20;

    /// <summary>Between a row's number and its flags stand its columns, its height and two unused fields.</summary>
    private const int BytesBeforeRowFlags = 10;

    /// <summary>These flags of a formula ask for it to be calculated when the file is opened.</summary>
    private const int CalculateFlags = 3;

    /// <summary>A formula's result is a double, unless its top two bytes are all ones.</summary>
    private const int ShiftToMarker = 48;
    private const int ShiftToValue = 16;

    private readonly List<CellRecord> cells = [];
    private readonly HashSet<int> hiddenRows = [];

    /// <summary>What the lowest byte says of a formula's result that is no number.</summary>
    private enum ResultKind
    {
        Text,
        Truth,
        Error,
    }

    public IEnumerable<Row> Rows()
    {
        FindCells();
        cells.Sort();
        builder.LastRow = cells.Count > 0 ? cells[^1].Row : null;
        for (int index = 0; index < cells.Count; index++)
        {
            int number = cells[index].Row;
            if (number != builder.RowNumber)
            {
                builder.StartRow(number, hiddenRows.Contains(number));
            }

            ReadCells(cells[index].Offset);
            bool endsRow = index + 1 == cells.Count || cells[index + 1].Row != number;
            if (endsRow && builder.FinishRow() is { } row)
            {
                yield return row;
            }
        }
    }

    private static bool IsCell(XlsRecord type) =>
        type
            is XlsRecord.Number
                or XlsRecord.PackedNumber
                or XlsRecord.PackedNumbers
                or XlsRecord.SharedText
                or XlsRecord.Text
                or XlsRecord.RichText
                or XlsRecord.TruthOrError
                or XlsRecord.Formula;

    /// <summary>
    /// A chart within the sheet has a start and an end of its own, and its cells are not the sheet's.
    /// </summary>
    private void FindCells()
    {
        if (records.Next() != XlsRecord.Start)
        {
            throw WorkbookDamage.Damaged(workbook.Name);
        }

        int depth = 1;
        while (depth > 0)
        {
            switch (records.Next())
            {
                case XlsRecord.Start:
                    depth++;
                    break;
                case XlsRecord.End:
                    depth--;
                    break;
                case not XlsRecord.Continuation when depth == 1:
                    Note();
                    break;
            }
        }
    }

    private void Note()
    {
        if (IsCell(records.Type))
        {
            cells.Add(new CellRecord(records.Offset, records.ReadUInt16() + 1));
        }
        else if (records.Type == XlsRecord.Row)
        {
            NoteRow();
        }
        else if (records.Type == XlsRecord.Columns)
        {
            NoteColumns();
        }
        else if (records.Type == XlsRecord.Merges)
        {
            NoteMerges();
        }
    }

    private void NoteRow()
    {
        int number = records.ReadUInt16() + 1;
        records.Skip(BytesBeforeRowFlags);
        if ((records.ReadUInt16() & HiddenRowFlag) != 0)
        {
            hiddenRows.Add(number);
        }
    }

    private void NoteColumns()
    {
        int first = records.ReadUInt16();
        int last = records.ReadUInt16();

        // Their width and style stand before their flags.
        records.Skip(2 * sizeof(ushort));
        if ((records.ReadUInt16() & HiddenColumnFlag) != 0)
        {
            builder.HideColumns(first, last + 1 - first);
        }
    }

    private void NoteMerges()
    {
        for (int left = records.ReadUInt16(); left > 0; left--)
        {
            int firstRow = records.ReadUInt16() + 1;
            int lastRow = records.ReadUInt16() + 1;
            builder.Merge(records.ReadUInt16(), firstRow, lastRow);
            records.Skip(sizeof(ushort));
        }
    }

    private void ReadCells(int offset)
    {
        var type = records.MoveTo(offset);
        records.Skip(sizeof(ushort));
        int column = records.ReadUInt16();
        builder.Add(column, ReadCell(type));

        // A run of numbers ends with the number of its last column.
        while (type == XlsRecord.PackedNumbers && records.Remaining > sizeof(ushort))
        {
            column++;
            builder.Add(column, ReadCell(type));
        }
    }

    private SheetCell ReadCell(XlsRecord type)
    {
        int style = records.ReadUInt16();
        return type switch
        {
            XlsRecord.Number => Number(BitConverter.Int64BitsToDouble(records.ReadInt64()), style),
            XlsRecord.PackedNumber or XlsRecord.PackedNumbers => Number(BinaryCells.Unpack(records.ReadInt32()), style),
            XlsRecord.SharedText => workbook.Styles.ShowText(workbook.SharedTexts[records.ReadInt32()], style),
            XlsRecord.Formula => ReadResult(style),
            XlsRecord.TruthOrError => TruthOrError(records.ReadByte(), isError: records.ReadByte() != 0),
            _ => ReadText(style),
        };
    }

    private static SheetCell TruthOrError(byte value, bool isError) =>
        isError ? BinaryCells.Error(value) : SheetCell.Of(value != 0);

    private SheetCell Number(double value, int style) => workbook.Styles.Format(style).Show(value);

    private SheetCell ReadText(int style) =>
        workbook.Styles.ShowText(Cell.Clean(records.ReadText(records.ReadUInt16())), style);

    private SheetCell ReadResult(int style)
    {
        long result = records.ReadInt64();
        bool asksForCalculation = (records.ReadUInt16() & CalculateFlags) != 0;
        if (result >>> ShiftToMarker != ushort.MaxValue)
        {
            bool isMissing = result == 0 && asksForCalculation && !workbook.IsCalculated;
            return isMissing ? SheetCell.Uncalculated : Number(BitConverter.Int64BitsToDouble(result), style);
        }

        byte value = (byte)(result >> ShiftToValue);
        return (ResultKind)(byte)result switch
        {
            ResultKind.Text => ReadTextOfFormula(style),
            ResultKind.Truth => SheetCell.Of(value != 0),
            ResultKind.Error => BinaryCells.Error(value),
            _ => workbook.IsCalculated ? SheetCell.Blank : SheetCell.Uncalculated,
        };
    }

    /// <summary>The text has a record of its own, before the next cell.</summary>
    private SheetCell ReadTextOfFormula(int style)
    {
        while (records.Next() != XlsRecord.FormulaText)
        {
            if (IsCell(records.Type) || records.Type == XlsRecord.End)
            {
                return SheetCell.Uncalculated;
            }
        }

        return ReadText(style);
    }

    /// <summary>Where the record of a cell starts, and the number of its row.</summary>
    private readonly record struct CellRecord(int Offset, int Row) : IComparable<CellRecord>
    {
        public int CompareTo(CellRecord other) =>
            Row == other.Row ? Offset.CompareTo(other.Offset) : Row.CompareTo(other.Row);
    }
}
