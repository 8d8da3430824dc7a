namespace Lotwise.Model;

/// <summary>A run of the ideal cycle, with all the buyers that it serves.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Start">When it starts.</param>
/// <param name="End">When it ends.</param>
/// <param name="FollowsOn">Whether it starts as soon as the run before it and its own setup allow.</param>
/// <param name="Places">For each buyer, the places of its batches in the run.</param>
internal sealed record IdealRun(BatchKind Kind, double Start, double End, bool FollowsOn, ILookup<int, int> Places)
{
    public static IdealRun[] Of(Scenario scenario, Plan plan)
    {
        List<IdealRun> runs = [];
        for (int first = 0, end; first < plan.Runs.Count; first = end)
        {
            for (end = first + 1; end < plan.RunSpan.Length && !plan.RunSpan[end].HasSetup; end++) { }

            var parts = plan.RunSpan[first..end].ToArray();
            bool followsOn = first > 0 && plan.Outline.Runs[first].Pause <= scenario.SetupTimeOf(parts[0].Kind);
            var places = parts
                .SelectMany(part => Enumerable.Repeat(part.BuyerIndex, part.Batches))
                .Index()
                .ToLookup(batch => batch.Item, batch => batch.Index);
            runs.Add(new(parts[0].Kind, parts[0].Start, parts[^1].End, followsOn, places));
        }

        return [.. runs];
    }

    /// <summary>Where one of a buyer's batches stands, if it has more or fewer than the ideal run gives it.</summary>
    public int Place(int buyer, int batch, int batches) =>
        Places[buyer].ElementAtOrDefault((int)((long)batch * Places[buyer].Count() / batches));
}
