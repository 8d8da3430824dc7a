using System.Buffers;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// The body of a request, in memory. It takes that memory as its bytes arrive, so an upload that only announces a
/// large body keeps nobody else out.
/// </summary>
/// <param name="request">The request.</param>
/// <param name="mostBytes">The largest body that it may have.</param>
/// <param name="memory">What all large bodies share. The limit on connections bounds the small ones.</param>
internal sealed class RequestBody(HttpRequest request, int mostBytes, BodyMemory memory) : IDisposable
{
    private byte[] buffer = [];
    private int length;
    private long bytesTaken;

    /// <summary>What has been read so far.</summary>
    public ArraySegment<byte> Bytes => new(buffer, 0, length);

    /// <summary>Whether it is small enough for a light request.</summary>
    public bool IsSmall => length <= RequestLimits.LightBytes;

    /// <summary>Whether it begins as a zip archive does, which a workbook is.</summary>
    public bool IsZipArchive => Bytes.AsSpan().StartsWith("PK"u8);

    /// <summary>Reads until the body ends.</summary>
    /// <exception cref="ProblemException">It is too large, or other bodies leave no room for it.</exception>
    public async Task Read(CancellationToken cancellation)
    {
        if (request.ContentLength > mostBytes)
        {
            throw Refusals.TooLarge(mostBytes);
        }

        bool hasEnded = false;
        while (!hasEnded)
        {
            var read = await request.BodyReader.ReadAsync(cancellation);
            try
            {
                Append(read.Buffer);
            }
            finally
            {
                request.BodyReader.AdvanceTo(read.Buffer.End);
            }

            hasEnded = read.IsCompleted;
        }
    }

    public void Dispose()
    {
        memory.Release(bytesTaken);
        bytesTaken = 0;
    }

    private void Append(ReadOnlySequence<byte> arrived)
    {
        long needed = length + arrived.Length;
        if (needed > mostBytes)
        {
            throw Refusals.TooLarge(mostBytes);
        }

        if (needed > buffer.Length)
        {
            Grow(needed);
        }

        arrived.CopyTo(buffer.AsSpan(length));
        length = (int)needed;
    }

    /// <summary>Doubling keeps the copying in proportion to the size.</summary>
    private void Grow(long needed)
    {
        bool isSmall = needed <= RequestLimits.LightBytes;
        long largest = isSmall ? RequestLimits.LightBytes : mostBytes;
        long doubled = Math.Min(2L * buffer.Length, Math.Min(largest, request.ContentLength ?? largest));
        long size = Math.Max(needed, doubled);
        if (!isSmall)
        {
            if (!memory.TryTake(size - bytesTaken))
            {
                throw Refusals.Busy();
            }

            bytesTaken = size;
        }

        Array.Resize(ref buffer, (int)size);
    }
}
