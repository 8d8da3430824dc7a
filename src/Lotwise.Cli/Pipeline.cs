using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Lotwise.Cli;

/// <summary>
/// Works through a stream of items on several threads, and delivers the results in input order with bounded memory.
/// Each thread takes a few consecutive items, fills a piece with their results, and delivers whatever is next in line.
/// </summary>
/// <param name="items">The items; read by one thread at a time.</param>
/// <param name="work">Adds the result of an item, given with its index, to a piece.</param>
/// <param name="deliver">Empties a piece; called by one thread at a time.</param>
internal sealed class Pipeline<TItem, TPiece>(
    IEnumerable<TItem> items,
    Action<TItem, long, TPiece, CancellationToken> work,
    Action<TPiece> deliver
)
    where TPiece : new()
{
    private const int MostItemsPerPiece = 128,
        PiecesAheadPerThread = 32;

    private readonly object reading = new(),
        delivering = new();
    private readonly Dictionary<long, TPiece> finished = [];
    private readonly Stack<TPiece> spare = [];
    private long itemsTaken,
        piecesTaken,
        piecesDelivered;
    private ExceptionDispatchInfo? failure;

    public void Run(int threads, CancellationToken cancellation)
    {
        using var source = items.GetEnumerator();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var helpers = new Thread[Math.Max(0, threads - 1)];
        for (int index = 0; index < helpers.Length; index++)
        {
            (helpers[index] = new(Work) { IsBackground = true }).Start();
        }

        Work();
        Array.ForEach(helpers, helper => helper.Join());
        failure?.Throw();

        void Work()
        {
            try
            {
                Serve(source, (helpers.Length + 1) * PiecesAheadPerThread, stop.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                stop.Cancel();
            }
        }
    }

    private void Serve(IEnumerator<TItem> source, int mostAhead, CancellationToken cancellation)
    {
        List<TItem> batch = [];
        for (int size = 1; ; batch.Clear())
        {
            long firstItem,
                number;
            lock (reading)
            {
                while (batch.Count < size && source.MoveNext())
                {
                    batch.Add(source.Current);
                }

                if (batch.Count == 0)
                {
                    return;
                }

                (firstItem, number) = (itemsTaken, piecesTaken++);
                itemsTaken += batch.Count;
            }

            var piece = Admit(number, mostAhead, cancellation);
            long start = Stopwatch.GetTimestamp();
            for (int index = 0; index < batch.Count; index++)
            {
                cancellation.ThrowIfCancellationRequested();
                work(batch[index], firstItem + index, piece, cancellation);
            }

            // Quick items go in large pieces, which saves locking; slow ones go singly, which shares them out.
            size =
                Stopwatch.GetElapsedTime(start).TotalMilliseconds < 2
                    ? Math.Min(2 * size, MostItemsPerPiece)
                    : Math.Max(size / 2, 1);
            Finish(number, piece, cancellation);
        }
    }

    /// <summary>An empty piece, once the output has caught up enough.</summary>
    private TPiece Admit(long number, int mostAhead, CancellationToken cancellation)
    {
        lock (delivering)
        {
            while (number >= piecesDelivered + mostAhead)
            {
                cancellation.ThrowIfCancellationRequested();
                Monitor.Wait(delivering, TimeSpan.FromMilliseconds(50));
            }

            return spare.TryPop(out var piece) ? piece : new();
        }
    }

    private void Finish(long number, TPiece piece, CancellationToken cancellation)
    {
        lock (delivering)
        {
            finished.Add(number, piece);
            for (; finished.Remove(piecesDelivered, out var next); piecesDelivered++)
            {
                cancellation.ThrowIfCancellationRequested();
                deliver(next);
                spare.Push(next);
            }

            Monitor.PulseAll(delivering);
        }
    }
}
