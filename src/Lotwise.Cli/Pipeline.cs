using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Lotwise.Cli;

/// <summary>
/// Works through a stream of items on several threads, and delivers the results in input order with bounded memory.
/// Each thread takes a few consecutive items, fills a chunk with their results, and delivers whichever chunks are next
/// in line. Chunks are numbered in input order, and are used again once they are delivered.
/// </summary>
/// <param name="items">The items. They are read by one thread at a time.</param>
/// <param name="work">Fills a chunk with the results of some items. It is given the index of the first.</param>
/// <param name="deliver">Empties a chunk. It is called by one thread at a time.</param>
internal sealed class Pipeline<TItem, TChunk>(
    IEnumerable<TItem> items,
    Action<List<TItem>, long, TChunk, CancellationToken> work,
    Action<TChunk> deliver
)
    where TChunk : class, new()
{
    private const int MostItemsPerChunk = 32;

    /// <summary>How far the work may run ahead of a slow item. This is what bounds the memory.</summary>
    private const int ChunksAheadPerThread = 32;

    /// <summary>A chunk that takes less than this is followed by a larger one.</summary>
    private const double QuickChunkMilliseconds = 2;

    /// <summary>How often a waiting thread looks whether the run was cancelled.</summary>
    private const int PollMilliseconds = 50;

    // The reading lock guards the source and these two counts.
    private readonly object readingLock = new();
    private long itemsTaken;
    private long chunksTaken;

    // The delivery lock guards these three.
    private readonly object deliveryLock = new();
    private readonly Dictionary<long, TChunk> finishedChunks = [];
    private readonly Stack<TChunk> emptyChunks = [];
    private long chunksDelivered;

    private ExceptionDispatchInfo? firstFailure;

    /// <summary>
    /// Works through all items. The first exception on any thread stops the others, and is thrown here.
    /// </summary>
    /// <param name="threads">The threads to work on, including the calling one.</param>
    /// <param name="cancellation">Stops the work after a whole item.</param>
    public void Run(int threads, CancellationToken cancellation)
    {
        using var source = items.GetEnumerator();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var otherThreads = new Thread[Math.Max(0, threads - 1)];
        int mostChunksAhead = (otherThreads.Length + 1) * ChunksAheadPerThread;
        for (int index = 0; index < otherThreads.Length; index++)
        {
            otherThreads[index] = new Thread(() => RunThread(source, mostChunksAhead, stop)) { IsBackground = true };
            otherThreads[index].Start();
        }

        RunThread(source, mostChunksAhead, stop);
        foreach (var thread in otherThreads)
        {
            thread.Join();
        }

        firstFailure?.Throw();
    }

    /// <summary>
    /// Quick items go in large chunks, which saves locking. Slow ones go singly, which shares them out.
    /// </summary>
    private static int NextChunkSize(int size, TimeSpan taken)
    {
        if (taken.TotalMilliseconds < QuickChunkMilliseconds)
        {
            return Math.Min(2 * size, MostItemsPerChunk);
        }

        return Math.Max(size / 2, 1);
    }

    private void RunThread(IEnumerator<TItem> source, int mostChunksAhead, CancellationTokenSource stop)
    {
        try
        {
            FillChunks(source, mostChunksAhead, stop.Token);
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref firstFailure, ExceptionDispatchInfo.Capture(error), null);
            stop.Cancel();
        }
    }

    private void FillChunks(IEnumerator<TItem> source, int mostChunksAhead, CancellationToken cancellation)
    {
        List<TItem> taken = [];
        int size = 1;
        while (TryTakeItems(source, size, taken, out var position))
        {
            var chunk = WaitForEmptyChunk(position.ChunkNumber, mostChunksAhead, cancellation);
            long start = Stopwatch.GetTimestamp();
            work(taken, position.FirstItem, chunk, cancellation);
            size = NextChunkSize(size, Stopwatch.GetElapsedTime(start));
            DeliverInOrder(position.ChunkNumber, chunk, cancellation);
        }
    }

    /// <summary>Replaces the items in a list with the next ones of the source. It is false if none are left.</summary>
    private bool TryTakeItems(IEnumerator<TItem> source, int most, List<TItem> taken, out Position position)
    {
        taken.Clear();
        lock (readingLock)
        {
            while (taken.Count < most && source.MoveNext())
            {
                taken.Add(source.Current);
            }

            position = new Position(chunksTaken, itemsTaken);
            if (taken.Count == 0)
            {
                return false;
            }

            chunksTaken++;
            itemsTaken += taken.Count;
            return true;
        }
    }

    /// <summary>An empty chunk, once the output has caught up enough.</summary>
    private TChunk WaitForEmptyChunk(long chunkNumber, int mostChunksAhead, CancellationToken cancellation)
    {
        lock (deliveryLock)
        {
            while (chunkNumber >= chunksDelivered + mostChunksAhead)
            {
                cancellation.ThrowIfCancellationRequested();
                Monitor.Wait(deliveryLock, PollMilliseconds);
            }

            return emptyChunks.TryPop(out var chunk) ? chunk : new TChunk();
        }
    }

    /// <summary>
    /// Hands in a finished chunk. The thread whose chunk is next in line delivers it, and all that are ready after it.
    /// It holds no lock meanwhile, so the other threads work on.
    /// </summary>
    private void DeliverInOrder(long chunkNumber, TChunk chunk, CancellationToken cancellation)
    {
        lock (deliveryLock)
        {
            if (chunkNumber != chunksDelivered)
            {
                finishedChunks.Add(chunkNumber, chunk);
                return;
            }
        }

        for (var next = chunk; next is not null; next = NextAfter(next))
        {
            cancellation.ThrowIfCancellationRequested();
            deliver(next);
        }
    }

    /// <summary>Takes back a chunk that has been delivered, and gives the next one if that is ready.</summary>
    private TChunk? NextAfter(TChunk delivered)
    {
        lock (deliveryLock)
        {
            emptyChunks.Push(delivered);
            chunksDelivered++;
            Monitor.PulseAll(deliveryLock);
            return finishedChunks.Remove(chunksDelivered, out var next) ? next : null;
        }
    }

    /// <summary>Where a chunk lies in the input: its number, and the index of its first item.</summary>
    private readonly record struct Position(long ChunkNumber, long FirstItem);
}
