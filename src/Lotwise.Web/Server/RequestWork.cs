namespace Lotwise.Web.Server;

/// <summary>What the work on a request starts from, and what it must keep to.</summary>
/// <param name="Body">The request's whole body.</param>
/// <param name="Options">The options to search with. For a light request, they hold its allowance of steps.</param>
/// <param name="Cancellation">Stops the work when the client leaves, or the time is up.</param>
internal sealed record RequestWork(ArraySegment<byte> Body, SolveOptions Options, CancellationToken Cancellation)
{
    /// <summary>The body as a stream. It may be opened more than once.</summary>
    public MemoryStream Open() => new(Body.Array!, Body.Offset, Body.Count, writable: false);
}
