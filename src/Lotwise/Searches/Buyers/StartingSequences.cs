using Lotwise.Model;
using Lotwise.Searches.Counts;
using Lotwise.Searches.TimedRuns;

namespace Lotwise.Searches.Buyers;

/// <summary>Lineups to start a local search from: each buyer gets the counts that suit it alone, spread evenly over equal runs.</summary>
internal sealed class StartingSequences(SearchState search, CostBound floor, DeliverySequencePricer pricer)
{
    private const int MostBatches = 20_000,
        MostShapeRuns = 5;

    private readonly Chain chain = search.Chain;
    private readonly AllowedChoices choices = search.Choices;

    /// <summary>The kinds of the runs in each pattern worth a start, fewest runs first.</summary>
    public IEnumerable<BatchKind[]> Patterns =>
        pricer.MayPause
            ? Pattern
                .UpTo(
                    chain,
                    chain.MostRuns,
                    everyRotation: choices is not { Sequence: null, MaterialBefore: null, FirstOfTwoRuns: null }
                )
                .Select(pattern => pattern.Kinds)
        : !chain.IsClosedLoop || choices.Sequence is not null ? [chain.Kinds]
        : from runs in Enumerable.Range(2, MostShapeRuns - 1)
        from first in chain.Kinds
        select Enumerable.Range(0, runs).Select(run => run % 2 == 0 ? first : first.Other()).ToArray();

    public IEnumerable<DeliverySequence> For(BatchKind[] pattern, double time)
    {
        var given = choices.Sequence ?? choices.Example;
        var queues = chain.Kinds.ToDictionary(
            kind => kind,
            kind =>
                Queue(
                    kind,
                    time,
                    pattern.Count(other => other == kind),
                    given is null ? null : PlanOutline.Batches(given, kind)
                )
        );
        List<Slot> slots = [];
        foreach (
            var run in given
                ?? pattern.Select(
                    (kind, place) =>
                        new RunOutline(kind, queues[kind].Count / pattern.Skip(place).Count(other => other == kind))
                )
        )
        {
            slots.AddRange(
                Enumerable
                    .Range(0, run.Batches)
                    .Select(batch => new Slot(
                        run.Kind,
                        queues[run.Kind].Dequeue(),
                        Pauses: batch == 0 && pricer.MayPause
                    ))
            );
        }

        search.Spend(20 + (2 * slots.Count));
        int[] made = [.. Enumerable.Range(0, slots.Count).Where(place => slots[place].Kind == BatchKind.New)];
        int runs = Math.Max(1, pattern.Count(kind => kind == BatchKind.New));
        double usual = Math.Round(time * Math.Sqrt(chain.MaterialInUse / chain.OrderCost) / runs) * runs;
        var allowed = choices.Counts.Orders & CountRange.UpTo(made.Length);
        foreach (
            int orders in pricer.PlacesOrders
                ? new[] { 1, runs, usual }.Select(count => (int)allowed.Nearest(count)).Distinct()
                : [0]
        )
        {
            var lineup = new DeliverySequence(slots);
            foreach (int batch in PlanOutline.EvenOrders(-1, made.Length, orders).Skip(1))
            {
                lineup.Slots[made[batch]].Orders = true;
            }

            yield return lineup;
        }
    }

    /// <summary>The buyers of a kind's batches, in order.</summary>
    private Queue<int> Queue(BatchKind kind, double time, int runs, int? total)
    {
        var edge = new Edge(new(time, time), 1 / time, time);
        var terms = floor.Deliveries[(Array.IndexOf(chain.Kinds, kind) * chain.Buyers.Length)..][..chain.Buyers.Length];
        int[] counts = Array.ConvertAll(terms, term =>
            (int)
                Math.Clamp(
                    term.Allowed(edge.Window) is { IsEmpty: true } none ? none.Low : term.Least(edge).Count,
                    1,
                    MostBatches / floor.Deliveries.Length
                )
        );
        var cap = chain.Limits?.Emissions ?? default;
        double affordable =
            cap.PerShipment > 0
                ? Math.Floor(
                    (time - cap.ShortestCycle(runs * chain.Kinds.Length, 0, 1)) / cap.PerShipment / chain.Kinds.Length
                )
                : int.MaxValue;
        int sum = counts.Sum(),
            wanted =
                total
                ?? (int)
                    choices
                        .Counts[(CountKind)kind]
                        .Nearest(Math.Max(Math.Min(sum, affordable), Math.Max(runs, counts.Length)));
        counts = Array.ConvertAll(counts, count => Math.Max(1, (int)((long)count * wanted / sum)));
        for (int missing; (missing = Math.Sign(wanted - counts.Sum())) != 0; search.Spend(counts.Length))
        {
            counts[
                Enumerable
                    .Range(0, counts.Length)
                    .Where(buyer => counts[buyer] + missing > 0)
                    .MinBy(buyer =>
                        terms[buyer].At(counts[buyer] + missing, edge) - terms[buyer].At(counts[buyer], edge)
                    )
            ] += missing;
        }

        return new(
            from buyer in Enumerable.Range(0, counts.Length)
            from batch in Enumerable.Range(0, counts[buyer])
            orderby (batch + 0.5) / counts[buyer]
            select buyer
        );
    }
}
