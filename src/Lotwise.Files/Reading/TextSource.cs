using System.Text;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A file decoded to text, whose start can be looked at before it is read.</summary>
public sealed class TextSource : TextReader
{
    /// <summary>What stands in for bytes that the encoding does not allow.</summary>
    public const char Undecodable = '\uFFFD';

    public static Phrase EncodingAdvice =>
        $"is not valid UTF-8. Save the file as UTF-8 (in Excel: CSV UTF-8), or name its encoding, such as --encoding windows-1251 or shift_jis.";

    private const int HeadBytes = 256 * 1024;

    private readonly Stream stream;
    private readonly Decoder decoder;
    private readonly byte[] bytes;
    private readonly char[] chars;
    private int position,
        length;
    private long allowance = long.MaxValue;
    private Func<string>? excess;

    /// <param name="taken">The first bytes, if they have been read already.</param>
    /// <param name="stream">The rest.</param>
    /// <param name="name">What to call the file in messages.</param>
    /// <param name="encoding">The encoding that the user named, if any.</param>
    /// <param name="warn">Takes a warning.</param>
    public TextSource(ReadOnlySpan<byte> taken, Stream stream, string name, Encoding? encoding, Action<Diagnostic> warn)
    {
        (this.stream, Name) = (stream, name);

        // A small file gets a small buffer, with a byte to spare that shows its end.
        bytes = new byte[stream is MemoryStream ? Math.Min(HeadBytes, taken.Length + stream.Length + 1) : HeadBytes];
        taken.CopyTo(bytes);
        var start = bytes.AsSpan(
            0,
            taken.Length
                + stream.ReadAtLeast(bytes.AsSpan(taken.Length), bytes.Length - taken.Length, throwOnEndOfStream: false)
        );
        IsWhole = start.Length < HeadBytes;
        encoding = Marked(start) ?? encoding ?? WesternFallback.Utf8For(start, name, warn);
        decoder = encoding.GetDecoder();
        chars = new char[encoding.GetMaxCharCount(start.Length)];
        length = decoder.GetChars(start, chars, flush: IsWhole);
        while (position < length && chars[position] == '\uFEFF')
        {
            position++;
        }

        Head = new(chars, position, length - position);
        if (Head.AsSpan().TrimEnd('\0').IndexOf('\0') is var zero and >= 0)
        {
            throw new UnreadableException(
                $"{name} is not plain text: line {Head.AsSpan(0, zero).Count('\n') + 1} has a NUL character. Give a workbook, a CSV or a JSON file."
            );
        }
    }

    public static TextSource Open(ReadOnlySpan<byte> taken, Stream stream, string name, Encoding? encoding, Action<Diagnostic> warn) => new(taken, stream, name, encoding, warn);

    public string Name { get; }

    /// <summary>The start of the text.</summary>
    public string Head { get; }

    /// <summary>Whether <see cref="Head"/> is all of it.</summary>
    public bool IsWhole { get; }

    /// <summary>The lines in the file if they are as long as those at its start, or null if its size is not known.</summary>
    public long? EstimatedLines =>
        IsWhole ? Head.AsSpan().Count('\n')
        : stream.CanSeek ? Head.AsSpan().Count('\n') * stream.Length / HeadBytes
        : null;

    /// <summary>Refuses to read more than this many further characters.</summary>
    public void Allow(long characters, Func<string> message) => (allowance, excess) = (characters, message);

    public override int Read(char[] buffer, int index, int count)
    {
        while (position == length)
        {
            int read = IsWhole ? 0 : stream.Read(bytes);
            (position, length) = (0, decoder.GetChars(bytes.AsSpan(0, read), chars, flush: read == 0));
            if (read == 0 && length == 0)
            {
                return 0;
            }
        }

        count = Math.Min(count, length - position);
        Array.Copy(chars, position, buffer, index, count);
        position += count;
        allowance -= count;
        return allowance >= 0 ? count : throw new UnreadableException(excess?.Invoke() ?? "");
    }

    public static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return Encoding.GetEncoding(
                name.StartsWith("cp125", StringComparison.OrdinalIgnoreCase) ? "windows-" + name[2..] : name
            );
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UnreadableException(
                $"--encoding {Words.Quote(name)} is not known. Try utf-8, utf-16, windows-1252 or shift_jis."
            );
        }
    }

    /// <summary>A byte-order mark decides. UTF-16 without one shows in the zero bytes of its plain letters.</summary>
    private static Encoding? Marked(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
}
