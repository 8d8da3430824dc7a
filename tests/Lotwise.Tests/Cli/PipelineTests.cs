using Lotwise.Cli;

namespace Lotwise.Tests.Cli;

public class PipelineTests
{
    private const int Items = 200_000;
    private const int Threads = 3;

    /// <summary>One item holds up its thread, which tempts the others to run far ahead.</summary>
    private const int SlowItem = 1000;

    private int lastRead;
    private int delivered;
    private int furthestAhead;

    [Fact]
    public void The_pipeline_keeps_the_order_and_reads_only_a_little_ahead()
    {
        var pipeline = new Pipeline<int, List<int>>(Read(), Process, Deliver);

        pipeline.Run(Threads, CancellationToken.None);

        Assert.Equal(Items, delivered);
        Assert.InRange(furthestAhead, 1, Items / 10);
    }

    private static void Process(List<int> items, long firstIndex, List<int> chunk, CancellationToken cancellation)
    {
        Assert.Equal(items[0], firstIndex);
        if (items.Contains(SlowItem))
        {
            Thread.Sleep(TimeSpan.FromMilliseconds(200));
        }

        chunk.AddRange(items);
    }

    private IEnumerable<int> Read()
    {
        for (int item = 0; item < Items; item++)
        {
            lastRead = item;
            yield return item;
        }
    }

    private void Deliver(List<int> chunk)
    {
        Assert.Equal(Enumerable.Range(delivered, chunk.Count), chunk);
        furthestAhead = Math.Max(furthestAhead, lastRead - delivered);
        delivered += chunk.Count;
        chunk.Clear();
    }
}
