using System.Diagnostics.CodeAnalysis;
using Lotwise.Model;
using Lotwise.Numerics;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>
/// Decides when a request's work runs, so that heavy requests cannot starve light ones. A small request is tried at
/// once, within a few steps. If it needs more, it is heavy: it waits for one of a few slots, and then starts again on a
/// thread of its own.
/// </summary>
/// <param name="slots">The heavy requests that may be at work at once.</param>
internal sealed class RequestScheduler(int slots) : IDisposable
{
    private readonly SemaphoreSlim freeSlots = new(slots);
    private int heavyRequests;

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

        using var body = new RequestBody(context.Request);
        bool isSmall = await ReadIfSmall(body, cancellation);
        if (body.IsDeclaredLargerThan(mostBytes))
        {
            throw TooLarge(mostBytes);
        }

        // A small workbook may unpack to a large one.
        bool mayBeLight = isSmall && lightSteps > 0 && !body.IsZipArchive;
        if (mayBeLight && TryRunLight(work, body, lightSteps, cancellation, out var answer))
        {
            return answer;
        }

        await TakeSlot(cancellation);
        try
        {
            bool isWhole = isSmall || await body.TryReadWhole(mostBytes, cancellation);
            if (!isWhole)
            {
                throw TooLarge(mostBytes);
            }

            return await RunOnOwnThread(work, body, cancellation);
        }
        finally
        {
            ReleaseSlot();
        }
    }

    public void Dispose() => freeSlots.Dispose();

    /// <summary>Reads a body that is small enough for a light request, and tells whether it was.</summary>
    private static async Task<bool> ReadIfSmall(RequestBody body, CancellationToken cancellation)
    {
        if (body.IsDeclaredLargerThan(RequestLimits.LightBytes))
        {
            return false;
        }

        return await body.TryReadWhole(RequestLimits.LightBytes, cancellation);
    }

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

    private static ProblemException TooLarge(int mostBytes)
    {
        string megabytes = Words.Rounded((double)mostBytes / RequestLimits.Megabyte);
        Phrase problem = $"The request is larger than {megabytes} MB, which is the limit.";
        var diagnostic = new Diagnostic("request-too-large", problem)
            .WithValue("limit", mostBytes)
            .WithRemedy($"Split it, or use the command line.");
        return new ProblemException(StatusCodes.Status413PayloadTooLarge, diagnostic);
    }

    private static ProblemException Busy()
    {
        Phrase problem = $"The server is busy with other large requests.";
        var diagnostic = new Diagnostic("server-busy", problem).WithRemedy($"Try again in a moment.");
        return new ProblemException(StatusCodes.Status429TooManyRequests, diagnostic);
    }

    /// <summary>Waits for a free slot, unless too many requests are waiting already.</summary>
    private async Task TakeSlot(CancellationToken cancellation)
    {
        int mostHeavyRequests = slots * (1 + RequestLimits.WaitingPerCore);
        try
        {
            if (Interlocked.Increment(ref heavyRequests) > mostHeavyRequests)
            {
                throw Busy();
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
