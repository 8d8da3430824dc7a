using System.Text;
using System.Text.Unicode;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads bytes that are not UTF-8 as Windows-1252, which is what Excel's plain CSV has in most of the West. It says so
/// once.
/// </summary>
internal sealed class WesternFallback(string file, Action<Diagnostic> warn) : DecoderFallback
{
    private const int WesternCodePage = 1252;
    private const byte LastAscii = 0x7F;

    /// <summary>Even a Western word may have two accents in a row, as "Größe" has.</summary>
    private const int MostChancePairs = 2;

    /// <summary>In another script, more than one in this many bytes beyond ASCII follows another such byte.</summary>
    private const int BytesPerPair = 3;

    private bool hasWarned;

    /// <inheritdoc/>
    public override int MaxCharCount => 1;

    /// <summary>
    /// UTF-8 with this fallback. If the start of the file is in another script, nothing is guessed, and it is plain
    /// UTF-8.
    /// </summary>
    public static Encoding Utf8For(ReadOnlySpan<byte> start, string file, Action<Diagnostic> warn)
    {
        if (!IsUtf8(start) && IsInOtherScript(start))
        {
            return Encoding.UTF8;
        }

        var encoding = (Encoding)Encoding.UTF8.Clone();
        encoding.DecoderFallback = new WesternFallback(file, warn);
        return encoding;
    }

    /// <inheritdoc/>
    public override DecoderFallbackBuffer CreateFallbackBuffer() => new LetterBuffer(this);

    /// <summary>The start of a file may end within a letter, so what follows its last ASCII byte is forgiven.</summary>
    private static bool IsUtf8(ReadOnlySpan<byte> start)
    {
        while (start is [.., > LastAscii])
        {
            start = start[..^1];
        }

        return Utf8.IsValid(start);
    }

    /// <summary>
    /// Western accents stand among plain letters. Cyrillic, Greek or Japanese words are runs of bytes beyond ASCII.
    /// </summary>
    private static bool IsInOtherScript(ReadOnlySpan<byte> start)
    {
        int highBytes = 0;
        int pairs = 0;
        for (int index = 0; index < start.Length; index++)
        {
            if (start[index] <= LastAscii)
            {
                continue;
            }

            highBytes++;
            if (index > 0 && start[index - 1] > LastAscii)
            {
                pairs++;
            }
        }

        return pairs > MostChancePairs && BytesPerPair * pairs > highBytes;
    }

    private string Decode(byte[] bytes)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage);
        string letters = western?.GetString(bytes) ?? TextSource.Undecodable.ToString();
        if (!hasWarned)
        {
            hasWarned = true;
            warn(GuessedEncoding(letters));
        }

        return letters;
    }

    private Diagnostic GuessedEncoding(string letters)
    {
        Phrase problem = $"{file} is not UTF-8, and is read as windows-1252, with letters such as '{letters}'.";
        return new Diagnostic("encoding-guessed", problem)
            .InFile(file)
            .WithValue("value", letters)
            .WithRemedy($"If names look wrong, give {OptionName.Encoding}.");
    }

    /// <summary>Hands the decoder the letters for some invalid bytes, one at a time.</summary>
    private sealed class LetterBuffer(WesternFallback owner) : DecoderFallbackBuffer
    {
        private string letters = "";
        private int next;

        public override int Remaining => letters.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            letters = owner.Decode(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar()
        {
            if (Remaining == 0)
            {
                return '\0';
            }

            next++;
            return letters[next - 1];
        }

        public override bool MovePrevious()
        {
            if (next == 0)
            {
                return false;
            }

            next--;
            return true;
        }
    }
}
