using System.Text;
using System.Text.Unicode;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads bytes that are not UTF-8 as Windows-1252, which is what Excel's plain CSV has in most of the West, and says so once.</summary>
public sealed class WesternFallback(string file, Action<Diagnostic> warn) : DecoderFallback
{
    private bool warned;

    public override int MaxCharCount => 1;

    /// <summary>
    /// UTF-8 with this fallback, unless the start of the file is in another script. Western accents stand among plain letters;
    /// Cyrillic, Greek or Japanese words are runs of high bytes, and then nothing is guessed.
    /// </summary>
    public static Encoding Utf8For(ReadOnlySpan<byte> start, string file, Action<Diagnostic> warn)
    {
        bool isValid =
            Utf8.IsValid(start) || Utf8.IsValid(start[..(start.LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1)]);
        int high = 0,
            inRuns = 0;
        for (int index = 0; index < start.Length && !isValid; index++)
        {
            high += start[index] >= 0x80 ? 1 : 0;
            inRuns += index > 0 && start[index] >= 0x80 && start[index - 1] >= 0x80 ? 1 : 0;
        }

        if (inRuns > 2 && 3 * inRuns > high)
        {
            return Encoding.UTF8;
        }

        var encoding = (Encoding)Encoding.UTF8.Clone();
        encoding.DecoderFallback = new WesternFallback(file, warn);
        return encoding;
    }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters(this);

    private string Decode(byte[] bytes)
    {
        string letters = CodePagesEncodingProvider.Instance.GetEncoding(1252)?.GetString(bytes)
            ?? $"{TextSource.Undecodable}";
        if (!warned)
        {
            warned = true;
            warn.Say(
                $"{file} is not UTF-8, and is read as windows-1252, with letters such as '{letters}'. If names look wrong, give --encoding."
            );
        }

        return letters;
    }

    private sealed class Letters(WesternFallback owner) : DecoderFallbackBuffer
    {
        private string letters = "";
        private int next;

        public override int Remaining => letters.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (letters, next) = (owner.Decode(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < letters.Length ? letters[next++] : '\0';

        public override bool MovePrevious() => next > 0 && --next >= 0;
    }
}
