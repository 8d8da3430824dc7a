using System.Text;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// A file decoded to text, whose start can be looked at before it is read. It holds one block of the file at a time.
/// </summary>
public sealed class TextSource : TextReader
{
    /// <summary>What stands in for bytes that the encoding does not allow.</summary>
    public const char Undecodable = '\uFFFD';

    private const char ByteOrderMark = '\uFEFF';
    private const int BlockBytes = 256 * 1024;

    private readonly Stream stream;
    private readonly Decoder decoder;
    private readonly byte[] bytes;
    private readonly char[] chars;

    /// <summary>The characters from the position up to the length are decoded, and not yet read.</summary>
    private int position;
    private int length;

    private long charactersAllowed = long.MaxValue;
    private Func<Diagnostic>? describeExcess;

    private TextSource(string name, Stream stream, Encoding encoding, byte[] bytes, int headBytes)
    {
        Name = name;
        IsWhole = headBytes < BlockBytes;
        this.stream = stream;
        this.bytes = bytes;
        decoder = encoding.GetDecoder();
        chars = new char[encoding.GetMaxCharCount(headBytes)];
    }

    /// <summary>What to say of a text with an <see cref="Undecodable"/> character, worded to follow it.</summary>
    public static Phrase EncodingAdvice
    {
        get
        {
            var example = new CommandAdvice($", such as {OptionName.Encoding} windows-1251 or shift_jis");
            return $"is not valid UTF-8. Save the file as UTF-8 (in Excel: CSV UTF-8), or name its encoding{example}.";
        }
    }

    /// <summary>What to call the file in messages.</summary>
    public string Name { get; }

    /// <summary>The start of the text.</summary>
    public string Head { get; private set; } = "";

    /// <summary>Whether <see cref="Head"/> is all of it.</summary>
    public bool IsWhole { get; }

    /// <summary>The lines in the file if all are as long as its first ones, or null if its size is not known.</summary>
    public long? EstimatedLines
    {
        get
        {
            int linesInHead = Head.AsSpan().Count('\n');
            if (IsWhole)
            {
                return linesInHead;
            }

            return stream.CanSeek ? linesInHead * stream.Length / BlockBytes : null;
        }
    }

    /// <summary>Reads the first block of a file, and settles its encoding.</summary>
    /// <param name="taken">The first bytes, if they have been read already.</param>
    /// <param name="stream">The rest.</param>
    /// <param name="name">What to call the file in messages.</param>
    /// <param name="encoding">The encoding that the user named, if any.</param>
    /// <param name="warn">Takes a warning.</param>
    /// <exception cref="UnreadableException">The file is not text.</exception>
    public static TextSource Open(
        ReadOnlySpan<byte> taken,
        Stream stream,
        string name,
        Encoding? encoding,
        Action<Diagnostic> warn
    )
    {
        byte[] bytes = new byte[BufferSize(taken.Length, stream)];
        taken.CopyTo(bytes);
        var free = bytes.AsSpan(taken.Length);
        int headBytes = taken.Length + stream.ReadAtLeast(free, free.Length, throwOnEndOfStream: false);

        var head = bytes.AsSpan(0, headBytes);
        var chosen = EncodingShownBy(head) ?? encoding ?? WesternFallback.Utf8For(head, name, warn);
        var source = new TextSource(name, stream, chosen, bytes, headBytes);
        source.DecodeHead(head);
        source.RequirePlainText();
        return source;
    }

    /// <summary>The encoding with a name, such as "windows-1251" or "cp1251".</summary>
    /// <exception cref="UnreadableException">There is none.</exception>
    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        bool isWindowsCodePage = name.StartsWith("cp125", StringComparison.OrdinalIgnoreCase);
        string registeredName = isWindowsCodePage ? "windows-" + name["cp".Length..] : name;
        try
        {
            return Encoding.GetEncoding(registeredName);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UnreadableException(
                new Diagnostic("unknown-encoding", $"{OptionName.Encoding} {Words.Quote(name)} is not known.")
                    .WithValue("value", name)
                    .WithRemedy($"Try utf-8, utf-16, windows-1252 or shift_jis.")
            );
        }
    }

    /// <summary>Refuses to read more than this many further characters.</summary>
    /// <param name="characters">The limit, from here on.</param>
    /// <param name="excess">Says what is wrong once the limit is passed.</param>
    public void Allow(long characters, Func<Diagnostic> excess)
    {
        charactersAllowed = characters;
        describeExcess = excess;
    }

    /// <inheritdoc/>
    public override int Read(char[] buffer, int index, int count)
    {
        if (position == length && !DecodeNextBlock())
        {
            return 0;
        }

        int copied = Math.Min(count, length - position);
        Array.Copy(chars, position, buffer, index, copied);
        position += copied;
        charactersAllowed -= copied;
        if (charactersAllowed < 0 && describeExcess is not null)
        {
            throw new UnreadableException(describeExcess());
        }

        return copied;
    }

    /// <summary>A small file in memory gets a small buffer, with a byte to spare that shows its end.</summary>
    private static long BufferSize(int takenBytes, Stream stream) =>
        stream is MemoryStream ? Math.Min(BlockBytes, takenBytes + stream.Length + 1) : BlockBytes;

    /// <summary>A byte-order mark decides. UTF-16 without one shows in the zero bytes of its plain letters.</summary>
    private static Encoding? EncodingShownBy(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private void DecodeHead(ReadOnlySpan<byte> head)
    {
        length = decoder.GetChars(head, chars, flush: IsWhole);
        while (position < length && chars[position] == ByteOrderMark)
        {
            position++;
        }

        Head = new string(chars, position, length - position);
    }

    /// <summary>A NUL character shows a binary file, unless it only pads the end.</summary>
    private void RequirePlainText()
    {
        int firstNul = Head.AsSpan().TrimEnd('\0').IndexOf('\0');
        if (firstNul < 0)
        {
            return;
        }

        int line = Head.AsSpan(0, firstNul).Count('\n') + 1;
        throw new UnreadableException(
            new Diagnostic("not-plain-text", $"{Name} is not plain text: line {line} has a NUL character.")
                .InFile(Name)
                .WithValue("line", line)
                .WithRemedy($"Give a workbook, a CSV or a JSON file.")
        );
    }

    /// <summary>Decodes until there are characters to read. Returns false at the end of the file.</summary>
    private bool DecodeNextBlock()
    {
        while (true)
        {
            int bytesRead = IsWhole ? 0 : stream.Read(bytes);
            bool isAtEnd = bytesRead == 0;
            length = decoder.GetChars(bytes.AsSpan(0, bytesRead), chars, flush: isAtEnd);
            position = 0;
            if (length > 0 || isAtEnd)
            {
                return length > 0;
            }
        }
    }
}
