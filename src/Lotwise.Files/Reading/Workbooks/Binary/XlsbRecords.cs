using System.Buffers.Binary;
using System.Text;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// Streams the records of a part of an .xlsb file, and reads the fields of each in turn (MS-XLSB, 2.1.4).
/// </summary>
internal sealed class XlsbRecords(Stream part) : IDisposable
{
    /// <summary>
    /// A cell's text has at most 32,767 characters, and the other records are shorter or little longer.
    /// </summary>
    private const int MostRecordBytes = 16_000_000;

    private const int BitsPerByte = 7;
    private const int MoreBytesFlag = 0x80;

    private readonly BufferedStream stream = new(part);
    private byte[] body = new byte[256];
    private int length;
    private int position;

    /// <summary>The type of the current record.</summary>
    public XlsbRecord Type { get; private set; }

    /// <summary>Moves to the next record. Returns false at the end of the part.</summary>
    public bool MoveNext()
    {
        int first = stream.ReadByte();
        if (first < 0)
        {
            return false;
        }

        Type = (XlsbRecord)ReadVariableNumber(first, mostBytes: 2);
        length = ReadVariableNumber(stream.ReadByte(), mostBytes: 4);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, MostRecordBytes);
        if (length > body.Length)
        {
            body = new byte[Math.Max(length, 2 * body.Length)];
        }

        stream.ReadExactly(body, 0, length);
        position = 0;
        return true;
    }

    public byte ReadByte() => Take(1)[0];

    public ushort ReadUInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(sizeof(ushort)));

    public int ReadInt32() => BinaryPrimitives.ReadInt32LittleEndian(Take(sizeof(int)));

    public double ReadDouble() => BinaryPrimitives.ReadDoubleLittleEndian(Take(sizeof(double)));

    /// <summary>A text after the count of its characters. The count -1 stands for none.</summary>
    public string ReadText()
    {
        int characters = ReadInt32();
        return characters == -1 ? "" : Encoding.Unicode.GetString(Take(checked(sizeof(char) * characters)));
    }

    /// <summary>A text whose fonts follow it, after a byte of flags.</summary>
    public string ReadRichText()
    {
        Skip(1);
        return ReadText();
    }

    public void Skip(int bytes) => Take(bytes);

    public void Dispose() => stream.Dispose();

    private ReadOnlySpan<byte> Take(int bytes)
    {
        var taken = body.AsSpan(0, length).Slice(position, bytes);
        position += bytes;
        return taken;
    }

    /// <summary>Each byte gives seven bits, the lowest first, and says whether another follows.</summary>
    private int ReadVariableNumber(int next, int mostBytes)
    {
        int number = 0;
        for (int count = 1; next >= 0; count++)
        {
            number |= (next & ~MoreBytesFlag) << (BitsPerByte * (count - 1));
            if ((next & MoreBytesFlag) == 0 || count == mostBytes)
            {
                return number;
            }

            next = stream.ReadByte();
        }

        throw new EndOfStreamException();
    }
}
