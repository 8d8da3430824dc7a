using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Lotwise.Numerics;

/// <summary>Shares out pieces of work that do not depend on each other.</summary>
internal static class Workers
{
    /// <summary>Does each piece once, on up to some threads. A failure is thrown as it would be on one.</summary>
    public static void For(int count, int threads, Action<int> work, CancellationToken cancellation)
    {
        if (threads == 1 || count == 1)
        {
            for (int piece = 0; piece < count; piece++)
            {
                cancellation.ThrowIfCancellationRequested();
                work(piece);
            }

            return;
        }

        // Pieces differ in length, so each thread takes one at a time.
        var pieces = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        try
        {
            Parallel.ForEach(pieces, options, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
