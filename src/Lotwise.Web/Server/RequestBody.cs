using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// The body of a request, which is read into memory in stages. A large body thus takes no memory while its request
/// waits for its turn.
/// </summary>
internal sealed class RequestBody(HttpRequest request) : IDisposable
{
    private readonly MemoryStream received = new();

    /// <summary>What has been read so far.</summary>
    public ArraySegment<byte> Bytes => new(received.GetBuffer(), 0, (int)received.Length);

    /// <summary>Whether it begins as a zip archive does, which a workbook is.</summary>
    public bool IsZipArchive => Bytes.AsSpan().StartsWith("PK"u8);

    /// <summary>Whether the request says in its headers that the body is larger than some bytes.</summary>
    public bool IsDeclaredLargerThan(int bytes) => request.ContentLength > bytes;

    /// <summary>Reads on until the body ends, or proves to be larger than some bytes.</summary>
    /// <returns>Whether the body has ended within that size.</returns>
    public async Task<bool> TryReadWhole(int mostBytes, CancellationToken cancellation)
    {
        bool hasEnded = false;
        while (!hasEnded && received.Length <= mostBytes)
        {
            var read = await request.BodyReader.ReadAsync(cancellation);
            foreach (var segment in read.Buffer)
            {
                received.Write(segment.Span);
            }

            request.BodyReader.AdvanceTo(read.Buffer.End);
            hasEnded = read.IsCompleted;
        }

        return received.Length <= mostBytes;
    }

    public void Dispose() => received.Dispose();
}
