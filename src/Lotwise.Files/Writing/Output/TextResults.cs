namespace Lotwise.Files.Writing;

/// <summary>Streams results in a text format.</summary>
public sealed class TextResults : IResultWriter
{
    private readonly IResultFormat format;
    private readonly Stream output;

    /// <summary>Starts the output, with whatever the format has before its first item.</summary>
    public TextResults(IResultFormat format, Stream output)
    {
        this.format = format;
        this.output = output;

        var beginning = new TextBuffer();
        format.Begin(beginning);
        Send(beginning);
    }

    public void Prepare(Draft draft, in Outcome outcome) => format.Write(draft.Text, outcome);

    public void Write(Draft draft) => Send(draft.Text);

    public void Finish(Tally tally)
    {
        var ending = new TextBuffer();
        format.Finish(ending, tally);
        Send(ending);

        // A failure to write must show before the results are summed up as written.
        output.Flush();
    }

    /// <summary>The stream belongs to the caller, so there is nothing to release.</summary>
    public void Dispose() { }

    private void Send(TextBuffer text)
    {
        output.Write(text.Written.Span);
        text.Clear();
    }
}
