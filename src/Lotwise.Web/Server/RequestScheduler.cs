using System.Diagnostics.CodeAnalysis;
using Lotwise.Numerics;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// Decides when a request's work runs, so that heavy requests cannot starve light ones. A small request is tried at
/// once, within a few steps. If it needs more, it is heavy: it waits for one of a few slots, and then starts again on a
/// thread of its own. A request asks for a slot only once its whole body is here, so a slow upload holds none.
/// </summary>
/// <param name="slots">The heavy requests that may be at work at once.</param>
internal sealed class RequestScheduler(int slots) : IDisposable
{
    private readonly SemaphoreSlim freeSlots = new(slots);
    private int heavyRequests;

    /// <summary>The memory of the large bodies that are arriving, waiting or at work.</summary>
    public BodyMemory Memory { get; } = new((long)slots * RequestLimits.BodyBytesPerCore);

    /// <summary>The requests that hold a slot, or wait for one.</summary>
    public int HeavyRequests => heavyRequests;

    /// <summary>Reads a request's body, and does its work within the <see cref="RequestLimits"/>.</summary>
    /// <param name="context">The request.</param>
    /// <param name="mostBytes">The largest body.</param>
    /// <param name="work">The work. It may be run twice, so it must leave no trace but its answer.</param>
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
        var cancellation = deadline.Token;

        using var body = new RequestBody(context.Request, mostBytes, Memory);
        await body.Read(cancellation);

        // A small workbook may unpack to a large one.
        bool mayBeLight = body.IsSmall && lightSteps > 0 && !body.IsZipArchive;
        if (mayBeLight && TryRunLight(work, body, lightSteps, cancellation, out var answer))
        {
            return answer;
        }

        await TakeSlot(cancellation);
        try
        {
            return await RunOnOwnThread(work, body, cancellation);
        }
        finally
        {
            ReleaseSlot();
        }
    }

    public void Dispose() => freeSlots.Dispose();

    /// <summary>Does the work on this thread, but gives it up once it has spent some steps.</summary>
    private static bool TryRunLight<T>(
        Func<RequestWork, T> work,
        RequestBody body,
        long steps,
        CancellationToken cancellation,
        [MaybeNullWhen(false)] out T answer
    )
    {
        var allowance = new StepAllowance(steps);
        var options = new SolveOptions { Threads = 1, Allowance = allowance };
        try
        {
            answer = work(new RequestWork(body.Bytes, options, cancellation));
            return true;
        }
        catch (OperationCanceledException) when (allowance.IsSpent)
        {
            answer = default;
            return false;
        }
    }

    /// <summary>Keeps long work out of the thread pool, which serves the light requests.</summary>
    private static Task<T> RunOnOwnThread<T>(
        Func<RequestWork, T> work,
        RequestBody body,
        CancellationToken cancellation
    )
    {
        var request = new RequestWork(body.Bytes, new SolveOptions { Threads = 1 }, cancellation);
        return Task.Factory.StartNew(
            () => work(request),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );
    }

    /// <summary>Waits for a free slot, unless too many requests are waiting already.</summary>
    private async Task TakeSlot(CancellationToken cancellation)
    {
        int mostHeavyRequests = slots * (1 + RequestLimits.WaitingPerCore);
        try
        {
            if (Interlocked.Increment(ref heavyRequests) > mostHeavyRequests)
            {
                throw Refusals.Busy();
            }

            await freeSlots.WaitAsync(cancellation);
        }
        catch
        {
            Interlocked.Decrement(ref heavyRequests);
            throw;
        }
    }

    private void ReleaseSlot()
    {
        freeSlots.Release();
        Interlocked.Decrement(ref heavyRequests);
    }
}
