namespace Lotwise.Searches.Buyers;

/// <summary>The local search for several buyers. It takes each change that is not much worse, and grows stricter until it takes only better ones.</summary>
/// <remarks>Many starts get a short search, and the better half goes on to a longer one. The dice are seeded, so results repeat.</remarks>
internal sealed class Annealing(SearchState search, DeliverySequencePricer pricer)
{
    private const int Starts = 16;

    /// <summary>The changes for each batch of a lineup from which on more of them find little.</summary>
    private const int Thorough = 3_000;

    /// <summary>How much worse a change may be at first, as a share of the cost over n√n. A small chain has time for a search at each.</summary>
    private static readonly double[] Heats = [0.4, 1.5, 5];

    private readonly Random dice = new(1);

    /// <param name="floor">Tells each buyer's counts.</param>
    /// <param name="times">The cycle times to start from.</param>
    /// <param name="steps">The work that it may take once there is a plan.</param>
    public void Run(CostBound floor, double[] times, long steps)
    {
        var (first, end) = (new StartingSequences(search, floor, pricer), search.Steps + steps);
        List<Rated> field = [];
        foreach (var pattern in first.Patterns.TakeWhile(_ => !IsOver(end - (3 * steps / 4))))
        {
            var rated = times
                .TakeWhile(_ => !IsOver(end - (3 * steps / 4)))
                .SelectMany(time => first.For(pattern, time))
                .Select(lineup => new Rated(lineup, pricer.Rate(lineup)));
            field.AddRange(
                rated
                    .Where(start => double.IsFinite(start.Cost))
                    .DistinctBy(start => start.Cost)
                    .OrderBy(start => start.Cost)
                    .Take(4)
            );
        }

        foreach (double heat in Heats.TakeWhile((_, index) => index == 0 || !IsOver(end - (steps / 4))))
        {
            Compete([.. field.OrderBy(start => start.Cost).Take(Starts)], heat, end);
        }
    }

    private void Compete(List<Rated> field, double heat, long end)
    {
        for (int rounds = int.Log2(Math.Max(1, field.Count)) + 2; field.Count > 0 && rounds > 0; rounds--)
        {
            long share =
                Math.Max(end - search.Steps, search.HasPlan ? 0 : search.FirstPlanSteps - search.Steps)
                / rounds
                / field.Count;
            field =
            [
                .. field
                    .Select(start => Improve(start, heat, share, Thorough / field.Count))
                    .ToList()
                    .OrderBy(start => start.Cost)
                    .Take((field.Count + 1) / 2),
            ];
        }
    }

    private bool IsOver(long end) => search.IsExhausted || (search.HasPlan && search.Steps >= end);

    private Rated Improve(Rated start, double heat, long steps, int changesPerBatch)
    {
        var (best, current, trial, cost) = (start, start.Lineup.Copy(), start.Lineup.Copy(), start.Cost);
        long begin = search.Steps,
            changes = (long)changesPerBatch * current.Slots.Length;
        heat /= current.Slots.Length * Math.Sqrt(current.Slots.Length);
        for (
            long change = 0;
            Math.Min(1 - ((double)change / changes), 1 - ((double)(search.Steps - begin) / steps)) is > 0 and var left
                && !search.IsExhausted;
            change++
        )
        {
            trial.CopyFrom(current);
            for (int more = dice.Next(4) == 0 ? 2 : 1; more > 0 && trial.Slots.Length > 1; more--)
            {
                trial.Change(dice, search.Chain.Buyers.Length, pricer.MayPause, pricer.PlacesOrders);
            }

            if (pricer.Rate(trial) is var next && next <= cost * (1 + (heat * left * left * dice.NextDouble())))
            {
                (current, trial, cost) = (trial, current, next);
                best = cost < best.Cost ? new(current.Copy(), cost) : best;
            }
        }

        return best;
    }

    private sealed record Rated(DeliverySequence Lineup, double Cost);
}
