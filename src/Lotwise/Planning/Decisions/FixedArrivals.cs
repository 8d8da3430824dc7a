using System.Text;
using Lotwise.Model;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>What <c>fix_material_before</c> asks of a sequence and its counts.</summary>
/// <param name="before">The batches at whose start material arrives: rising numbers from 1.</param>
internal sealed class FixedArrivals(int[] before)
{
    private static CountRange NoCounts => new(Low: 1, High: 0);

    public int[] Before => before;

    /// <summary>The batch numbers, as a file would hold them.</summary>
    public string Text => string.Join(' ', before);

    public DecisionSource Source => DecisionSource.Of(Fields.FixMaterialBefore, Words.Quote(Text));

    public bool IsOneOrderAtStart => before is [1];

    /// <summary>
    /// The lengths of a single run that the arrivals split into equal orders. For example, 1, 3 and 5 suit a run of six
    /// batches, and 1, 2 and 5 suit none.
    /// </summary>
    /// <param name="hasSeveralBuyers">If so, batches differ in size, and equal orders do not line up with them.</param>
    public CountRange BatchesOfOneRun(bool hasSeveralBuyers)
    {
        if (IsOneOrderAtStart)
        {
            return CountRange.Any;
        }

        if (hasSeveralBuyers || before.Length == 1)
        {
            return NoCounts;
        }

        long batchesPerOrder = before[1] - before[0];
        for (int order = 0; order < before.Length; order++)
        {
            if (before[order] != 1 + (order * batchesPerOrder))
            {
                return NoCounts;
            }
        }

        long batches = batchesPerOrder * before.Length;
        return batches <= SizeLimits.Count ? CountRange.Exactly(batches) : NoCounts;
    }

    /// <summary>
    /// A closed loop's sequence that has new batches where material arrives. It has allowed counts if any such sequence
    /// has them.
    /// </summary>
    public string ExampleSequence(CountBox counts)
    {
        char newBatch = BatchKind.New.Letter();
        char remanufacturedBatch = BatchKind.Remanufactured.Letter();

        // Up to the last arrival, only the batches with an arrival have to be new.
        char[] start = new string(remanufacturedBatch, before[^1]).ToCharArray();
        foreach (int batch in before)
        {
            start[batch - 1] = newBatch;
        }

        // Those between them become new as well, as far as the counts allow, which needs the fewest of the other kind.
        int newBatches = before.Length;
        for (int index = before[0]; index < start.Length && newBatches < counts.New.High; index++)
        {
            if (start[index] != newBatch)
            {
                start[index] = newBatch;
                newBatches++;
            }
        }

        // Any batches that the counts still ask for come last.
        int remanufacturedBatches = start.Length - newBatches;
        return new StringBuilder()
            .Append(start)
            .Append(newBatch, (int)Math.Max(0, counts.New.Low - newBatches))
            .Append(remanufacturedBatch, (int)Math.Max(0, counts.Remanufactured.Low - remanufacturedBatches))
            .ToString();
    }
}
