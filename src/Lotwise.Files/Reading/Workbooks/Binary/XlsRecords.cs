using System.Buffers.Binary;
using System.Text;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Walks through the records of an .xls file, and reads the fields of each in turn (MS-XLS, 2.1.4).</summary>
/// <remarks>A record has a type, a length and a body. A long body goes on in further records.</remarks>
/// <param name="bytes">The workbook's stream.</param>
/// <param name="start">Where the first record is.</param>
/// <param name="end">Where the records must end.</param>
internal sealed class XlsRecords(byte[] bytes, int start, int end)
{
    private const int HeaderBytes = 4;
    private const int WideFlag = 1;
    private const int PhoneticFlag = 4;
    private const int FontsFlag = 8;
    private const int BytesPerFont = 4;

    private int position = start;
    private int endOfRecord = start;

    /// <summary>The type of the current record.</summary>
    public XlsRecord Type { get; private set; }

    /// <summary>Where the current record starts.</summary>
    public int Offset { get; private set; }

    /// <summary>The bytes of its body that are not yet read.</summary>
    public int Remaining => endOfRecord - position;

    /// <summary>Whether there is more to read, here or in a record that continues this one.</summary>
    public bool HasMore => Remaining > 0 || IsContinued;

    /// <summary>
    /// The encoding of the texts in a file of Excel 5 or 95. Later files have Unicode, and null here.
    /// </summary>
    public Encoding? OldEncoding { get; set; }

    private bool IsContinued => endOfRecord + HeaderBytes <= end && TypeAt(endOfRecord) == XlsRecord.Continuation;

    /// <summary>Moves to the next record.</summary>
    /// <exception cref="EndOfStreamException">
    /// There is none, though each sheet ends with a record that says so.
    /// </exception>
    public XlsRecord Next() => MoveTo(endOfRecord);

    /// <inheritdoc cref="Next"/>
    public XlsRecord MoveTo(int offset)
    {
        if (offset < 0 || offset > end - HeaderBytes)
        {
            throw new EndOfStreamException();
        }

        Offset = offset;
        Type = TypeAt(offset);
        position = offset + HeaderBytes;
        endOfRecord = position + BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset + sizeof(ushort)));
        return endOfRecord <= end ? Type : throw new EndOfStreamException();
    }

    public byte ReadByte() => Take(1)[0];

    public ushort ReadUInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(sizeof(ushort)));

    public int ReadInt32() => BinaryPrimitives.ReadInt32LittleEndian(Take(sizeof(int)));

    public long ReadInt64() => BinaryPrimitives.ReadInt64LittleEndian(Take(sizeof(long)));

    public void Skip(int count)
    {
        while (count > 0)
        {
            ContinueIfAtEnd();
            count -= Take(Math.Min(count, Remaining)).Length;
        }
    }

    /// <summary>
    /// A text whose count of characters has just been read. Its fonts and phonetic guide are skipped.
    /// </summary>
    public string ReadText(int characters)
    {
        if (OldEncoding is not null)
        {
            return OldEncoding.GetString(Take(characters));
        }

        if (characters == 0 && Remaining == 0)
        {
            return "";
        }

        byte flags = ReadByte();
        int fonts = (flags & FontsFlag) != 0 ? ReadUInt16() : 0;
        int phoneticBytes = (flags & PhoneticFlag) != 0 ? ReadInt32() : 0;
        string text = ReadCharacters(characters, flags);
        Skip(BytesPerFont * fonts);
        Skip(phoneticBytes);
        return text;
    }

    /// <summary>Each record that a text goes on in says anew whether its characters take one byte or two.</summary>
    private string ReadCharacters(int count, byte flags)
    {
        var text = new StringBuilder();
        while (text.Length < count)
        {
            if (Remaining == 0)
            {
                flags = ReadByte();
            }
            else
            {
                text.Append((flags & WideFlag) != 0 ? (char)ReadUInt16() : (char)ReadByte());
            }
        }

        return text.ToString();
    }

    private XlsRecord TypeAt(int offset) => (XlsRecord)BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset));

    private void ContinueIfAtEnd()
    {
        while (Remaining == 0)
        {
            if (Next() != XlsRecord.Continuation)
            {
                throw new EndOfStreamException();
            }
        }
    }

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count > 0)
        {
            ContinueIfAtEnd();
        }

        var taken = bytes.AsSpan(position, Remaining)[..count];
        position += count;
        return taken;
    }
}
