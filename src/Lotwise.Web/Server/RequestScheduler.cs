using Lotwise.Model;
using Lotwise.Numerics;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>A request's body, and what its work must keep to.</summary>
internal sealed record RequestWork(ArraySegment<byte> Body, SolveOptions Options, CancellationToken Cancellation)
{
    public MemoryStream Open() => new(Body.Array!, Body.Offset, Body.Count, writable: false);
}

/// <summary>
/// Keeps heavy requests from starving light ones. A small request is tried at once, within a few steps. One that needs more starts again
/// on a thread of its own, when it has one of the few places for that.
/// </summary>
internal sealed class RequestScheduler(int places) : IDisposable
{
    private readonly SemaphoreSlim free = new(places);
    private int taken;

    public int Taken => taken;

    /// <param name="context">The request.</param>
    /// <param name="mostBytes">The largest body.</param>
    /// <param name="work">The work. It may be run twice, and must leave no trace but its answer.</param>
    /// <param name="lightSteps">The steps to try it in at once; 0 if it is heavy whatever it holds.</param>
    public async Task<T> Run<T>(
        HttpContext context,
        int mostBytes,
        Func<RequestWork, T> work,
        long lightSteps = RequestLimits.LightSteps
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(TimeSpan.FromSeconds(RequestLimits.Seconds));
        using var body = new MemoryStream();
        bool isSmall =
            !(context.Request.ContentLength > RequestLimits.LightBytes)
            && await Read(context.Request, body, RequestLimits.LightBytes, deadline.Token);
        RefuseIfLarge(context.Request.ContentLength > mostBytes);

        // A small workbook may unpack to a large one.
        if (isSmall && lightSteps > 0 && Bytes() is not [0x50, 0x4B, ..])
        {
            var allowance = new StepAllowance(lightSteps);
            try
            {
                return work(new(Bytes(), new() { Threads = 1, Allowance = allowance }, deadline.Token));
            }
            catch (OperationCanceledException) when (allowance.IsSpent)
            {
                // It is a heavy one.
            }
        }

        bool hasPlace = false;
        try
        {
            ProblemException.If(
                Interlocked.Increment(ref taken) > places * (1 + RequestLimits.WaitingPerCore),
                StatusCodes.Status429TooManyRequests,
                "The server is busy with other large requests. Try again in a moment."
            );
            hasPlace = await free.WaitAsync(Timeout.Infinite, deadline.Token);
            RefuseIfLarge(!isSmall && !await Read(context.Request, body, mostBytes, deadline.Token));
            return await Task.Factory.StartNew(
                () => work(new(Bytes(), new() { Threads = 1 }, deadline.Token)),
                deadline.Token,
                TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
                TaskScheduler.Default
            );
        }
        finally
        {
            _ = hasPlace ? free.Release() : 0;
            Interlocked.Decrement(ref taken);
        }

        ArraySegment<byte> Bytes() => new(body.GetBuffer(), 0, (int)body.Length);

        void RefuseIfLarge(bool isLarge) =>
            ProblemException.If(
                isLarge,
                StatusCodes.Status413PayloadTooLarge,
                isLarge
                    ? $"The request is larger than {Words.Rounded(mostBytes / 1e6)} MB, which is the limit. Split it, or use the command line."
                    : ""
            );
    }

    public void Dispose() => free.Dispose();

    /// <summary>Reads on until the body ends, which gives true, or is longer than some bytes.</summary>
    private static async Task<bool> Read(
        HttpRequest request,
        MemoryStream body,
        int most,
        CancellationToken cancellation
    )
    {
        for (bool ended = false; body.Length <= most; )
        {
            if (ended)
            {
                return true;
            }

            var read = await request.BodyReader.ReadAsync(cancellation);
            foreach (var part in read.Buffer)
            {
                body.Write(part.Span);
            }

            request.BodyReader.AdvanceTo(read.Buffer.End);
            ended = read.IsCompleted;
        }

        return false;
    }
}
