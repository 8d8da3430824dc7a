using System.Runtime.InteropServices;
using Lotwise.Model;
using Lotwise.Searches.Layouts;

namespace Lotwise.Searches.Buyers;

/// <summary>
/// Turns a sequence of deliveries into the stretches and arrivals that a <see cref="Layout"/> takes, and checks that it
/// is an allowed plan. One object reads many sequences in turn, and allocates nothing for each.
/// </summary>
/// <param name="chain">The chain.</param>
/// <param name="choices">What the fixed decisions leave open.</param>
/// <param name="mostRunsWithPauses">The most runs, if the plans with pauses are being searched.</param>
/// <param name="placesOrders">Whether material orders have places in the sequence.</param>
internal sealed class SequenceReader(Chain chain, AllowedChoices choices, int? mostRunsWithPauses, bool placesOrders)
{
    private const int KindCount = 2;

    /// <summary>The letter of each batch, if the scenario fixes the sequence.</summary>
    private readonly string? fixedSequence = choices.Sequence is { } runs ? PlanOutline.Spell(runs) : null;
    private readonly List<RunOutline> stretches = [];
    private readonly List<int> arrivals = [];

    /// <summary>By buyer and kind: whether the sequence has such a batch.</summary>
    private readonly bool[] isServed = new bool[KindCount * chain.Buyers.Length];
    private int runCount;

    /// <summary>The stretches of batches with the same kind and buyer, and no pause between them.</summary>
    public ReadOnlySpan<RunOutline> Stretches => CollectionsMarshal.AsSpan(stretches);

    /// <summary>The batches, numbered from 1, at whose start the orders arrive.</summary>
    public ReadOnlySpan<int> Arrivals => CollectionsMarshal.AsSpan(arrivals);

    /// <summary>Reads a sequence. It drops any pause where the kind changes, since a run starts there anyway.</summary>
    /// <returns>Whether it keeps to the fixed decisions, and gives every buyer each of the chain's kinds.</returns>
    public bool TryRead(Span<Delivery> deliveries)
    {
        if (!MatchesFixedSequence(deliveries))
        {
            return false;
        }

        ReadStretches(deliveries);
        if (!HasAllowedBatches(deliveries.Length) || !HasAllowedRuns())
        {
            return false;
        }

        return !placesOrders || (TryReadArrivals(deliveries) && HasAllowedOrders());
    }

    private bool MatchesFixedSequence(ReadOnlySpan<Delivery> deliveries)
    {
        if (fixedSequence is null)
        {
            return true;
        }

        if (deliveries.Length != fixedSequence.Length)
        {
            return false;
        }

        for (int place = 0; place < deliveries.Length; place++)
        {
            if (deliveries[place].Kind.Letter() != fixedSequence[place])
            {
                return false;
            }
        }

        return true;
    }

    private void ReadStretches(Span<Delivery> deliveries)
    {
        stretches.Clear();
        runCount = 0;
        int start = 0;
        while (start < deliveries.Length)
        {
            ref var first = ref deliveries[start];
            bool changesKind = start == 0 || first.Kind != deliveries[start - 1].Kind;
            if (changesKind)
            {
                first.HasPause = false;
            }

            if (changesKind || first.HasPause)
            {
                runCount++;
            }

            int end = start + 1;
            while (end < deliveries.Length && Continues(first, deliveries[end]))
            {
                end++;
            }

            double pause = first.HasPause ? Layout.UntimedPause : 0;
            stretches.Add(new RunOutline(first.Kind, end - start, pause, first.Buyer));
            start = end;
        }
    }

    private static bool Continues(in Delivery first, in Delivery later) =>
        later.Buyer == first.Buyer && later.Kind == first.Kind && !later.HasPause;

    private bool HasAllowedBatches(int batches)
    {
        Array.Clear(isServed);
        int newBatches = 0;
        foreach (ref readonly var stretch in Stretches)
        {
            isServed[(KindCount * stretch.BuyerIndex) + (int)stretch.Kind] = true;
            if (stretch.Kind == BatchKind.New)
            {
                newBatches += stretch.Batches;
            }
        }

        bool servesAll = isServed.AsSpan().Count(true) == chain.Buyers.Length * chain.Kinds.Length;
        return servesAll
            && choices.Counts.New.Contains(newBatches)
            && choices.Counts.Remanufactured.Contains(batches - newBatches);
    }

    private bool HasAllowedRuns()
    {
        // A single run has no place for a pause, and belongs to the search without them.
        if (mostRunsWithPauses is { } mostRuns && (runCount <= 1 || runCount > mostRuns))
        {
            return false;
        }

        return choices.FirstOfTwoRuns is not { } firstKind || (runCount == 2 && stretches[0].Kind == firstKind);
    }

    /// <summary>
    /// Finds where orders arrive: where the scenario fixes them, or else at the first new batch and at the next new
    /// batch from each mark in the sequence on.
    /// </summary>
    /// <returns>False if the first new batch has no material.</returns>
    private bool TryReadArrivals(ReadOnlySpan<Delivery> deliveries)
    {
        arrivals.Clear();
        int[]? fixedArrivals = choices.MaterialBefore;
        bool isOrderDue = true;
        for (int place = 0; place < deliveries.Length; place++)
        {
            isOrderDue |= deliveries[place].HasOrder;
            if (deliveries[place].Kind != BatchKind.New)
            {
                continue;
            }

            int number = place + 1;
            bool orderArrives = fixedArrivals is null ? isOrderDue : Array.BinarySearch(fixedArrivals, number) >= 0;
            if (orderArrives)
            {
                arrivals.Add(number);
            }
            else if (arrivals.Count == 0)
            {
                return false;
            }

            isOrderDue = false;
        }

        return true;
    }

    /// <summary>Several orders in a cycle cannot last several cycles.</summary>
    private bool HasAllowedOrders() =>
        choices.Counts.Orders.Contains(arrivals.Count) && (arrivals.Count <= 1 || choices.Counts.Cycles.Contains(1));
}
