namespace Lotwise.Planning.Schedules;

/// <summary>Adds up the progress of lines that are scheduled at once. Each counts by its number of items.</summary>
internal sealed class ProgressMeter(int[] itemsOfLine, Action<double>? onProgress)
{
    private readonly Lock gate = new();
    private readonly double[] shareOfLine = new double[itemsOfLine.Length];
    private readonly int items = itemsOfLine.Sum();
    private double itemsDone;

    public bool IsComplete => Array.TrueForAll(shareOfLine, share => share == 1);

    /// <summary>Notes how far a line has come, and passes the total on. That never falls.</summary>
    public void Report(int line, double share)
    {
        lock (gate)
        {
            if (share > shareOfLine[line])
            {
                itemsDone += itemsOfLine[line] * (share - shareOfLine[line]);
                shareOfLine[line] = share;
                onProgress?.Invoke(share == 1 && IsComplete ? 1 : Math.Min(1, itemsDone / items));
            }
        }
    }
}
