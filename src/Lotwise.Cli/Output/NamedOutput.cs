namespace Lotwise.Cli.Output;

/// <summary>
/// A stream of results that turns every refusal to write into a <see cref="WriteFailure"/> with the output's name.
/// </summary>
/// <param name="inner">The stream, which has no buffer and stays the caller's to close.</param>
/// <param name="name">What to call it in a message.</param>
/// <param name="earlyFlush">Is told of each write, if the stream is a file on a disk.</param>
internal sealed class NamedOutput(Stream inner, string name, EarlyFlush? earlyFlush = null) : Stream
{
    public override bool CanRead => false;

    public override bool CanWrite => true;

    /// <summary>A workbook goes back to fill in the sizes of its parts, where it can.</summary>
    public override bool CanSeek => inner.CanSeek;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
            earlyFlush?.Count(buffer.Length);
        }
        catch (Exception error) when (WriteFailure.Is(error) && !WriteFailure.IsClosedPipe(error))
        {
            throw WriteFailure.Of(name, error);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    /// <summary>Every writer waits for its write, so handing it to another thread would gain nothing.</summary>
    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override void Flush() => inner.Flush();

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
