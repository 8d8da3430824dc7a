using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Turns the timed batches or runs of a saved result back into decisions. Times become the pauses between the entries.
/// Quantities are only compared, since they follow from the scenario that the plan is priced under.
/// </summary>
internal sealed class SavedTimeline
{
    /// <summary>
    /// Times and sizes that differ by less than this share are equal, so that a rounded result reads.
    /// </summary>
    private const double Rounding = 1e-5;

    /// <summary>A result with all its digits may hold a very short pause, down to this share of the cycle.</summary>
    private const double FullPrecision = 1e-11;

    /// <summary>A time with more characters than this shows that the result has all its digits.</summary>
    private const int LongestRoundedTime = 14;

    private readonly double cycleTime;
    private readonly double shortestPause;

    private readonly List<RunOutline> runs = [];
    private readonly List<string> buyers = [];
    private readonly Dictionary<BatchGroup, double> batchSizes = [];
    private long totalBatches;
    private double previousEnd;

    private SavedTimeline(double cycleTime, double shortestPause)
    {
        this.cycleTime = cycleTime;
        this.shortestPause = shortestPause;
    }

    /// <summary>The cycle, runs and buyers of a plan.</summary>
    /// <param name="entries">Its batches or its runs, in order.</param>
    /// <param name="cycleTime">The length of its cycle.</param>
    public static PlanDecisions Read(List<SavedObject> entries, double cycleTime)
    {
        bool hasAllDigits = entries.Exists(entry => entry.Find("end")?.GetRawText().Length > LongestRoundedTime);
        double precision = hasAllDigits ? FullPrecision : Rounding;
        var timeline = new SavedTimeline(cycleTime, shortestPause: cycleTime * precision);
        entries.ForEach(timeline.Add);
        return new()
        {
            CycleTime = cycleTime,
            Runs = timeline.runs,
            Buyers = timeline.buyers.Count > 1 ? timeline.buyers : [],
        };
    }

    private static BatchKind ReadKind(SavedObject entry) =>
        entry.Text("kind") switch
        {
            "new" => BatchKind.New,
            "remanufactured" => BatchKind.Remanufactured,
            _ => throw entry.Refusal(SavedPlanDiagnostics.UnknownKind()),
        };

    private void Add(SavedObject entry)
    {
        int buyer = ReadBuyer(entry);
        var kind = ReadKind(entry);
        int batches = entry.Count("batches", whenAbsent: 1);
        double pause = entry.Number("start") - previousEnd;
        double batchSize = entry.Number(entry.Has("batch_size") ? "batch_size" : "quantity");

        // This cannot wait until neighbours are joined: that would hide an empty run, and the sum could overflow.
        totalBatches += batches;
        entry.RefuseIf(PlanRules.CheckBatches(batches) ?? PlanRules.CheckBatches(totalBatches));
        if (pause <= -Rounding * cycleTime)
        {
            throw entry.Refusal(SavedPlanDiagnostics.BatchesOverlap());
        }

        var group = new BatchGroup(kind, buyer);
        batchSizes.TryAdd(group, batchSize);
        if (Math.Abs(batchSize - batchSizes[group]) > Rounding * batchSize)
        {
            throw entry.Refusal(SavedPlanDiagnostics.UnequalBatches());
        }

        runs.Add(new(kind, batches, pause > shortestPause ? pause : 0, buyer));
        previousEnd = entry.Number("end");
    }

    /// <summary>The index of an entry's buyer. Buyers are numbered as they first appear.</summary>
    private int ReadBuyer(SavedObject entry)
    {
        string name = entry.Text("buyer") ?? "";
        if (!buyers.Contains(name))
        {
            buyers.Add(name);
        }

        if (buyers.Count > SizeLimits.Buyers)
        {
            throw entry.Refusal(SavedPlanDiagnostics.TooManyBuyers());
        }

        return buyers.IndexOf(name);
    }

    /// <summary>The batches of one kind for one buyer, which all have the same size.</summary>
    private sealed record BatchGroup(BatchKind Kind, int Buyer);
}
