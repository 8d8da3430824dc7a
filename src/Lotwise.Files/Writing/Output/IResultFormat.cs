namespace Lotwise.Files.Writing;

/// <summary>A way to write results as text, such as CSV or JSON.</summary>
public interface IResultFormat
{
    /// <summary>Writes what comes before the first item, if anything.</summary>
    void Begin(TextBuffer output) { }

    /// <summary>Writes one item. Several threads call it at once, each with its own buffer.</summary>
    void Write(TextBuffer output, in Outcome outcome);

    /// <summary>Writes what follows the last item.</summary>
    void Finish(TextBuffer output, Tally tally);
}
