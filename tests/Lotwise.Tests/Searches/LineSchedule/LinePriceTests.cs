using Lotwise.Searches.LineSchedule;

namespace Lotwise.Tests.Searches;

/// <summary>The search prices only what a move shifts. That is held against a fresh price and the replay.</summary>
public class LinePriceTests
{
    /// <summary>So hot that most moves are kept, and late schedules are among them.</summary>
    private static readonly Stage Hot = new(Steps: 8000, Temperature: 0.3, PenaltyShare: 0.01, MayLeaveCycles: true);

    private static readonly Stage Cold = Hot with { Temperature = 0.01, PenaltyShare = 1 };

    [Fact]
    public void After_many_moves_the_price_is_that_of_the_same_runs_loaded_afresh() =>
        Seeds.Check(30, KeepsPriceUpToDate);

    [Fact]
    public void Two_schedules_differ_in_price_by_what_the_replay_says() => Seeds.Check(40, PricesAsReplayDoes);

    internal static bool KeepsPriceUpToDate(Draw draw)
    {
        if (SearchedLine.Of(PlantCase.Random(draw)) is not { } line)
        {
            return false;
        }

        var annealer = new Annealer(line.FirstSchedule(), seed: 1);
        double scale = annealer.State.Problem.TypicalRunCost + annealer.State.Price.Penalty;
        foreach (var stage in new[] { Hot, Cold, Hot })
        {
            annealer.Run(stage, CancellationToken.None);

            var state = annealer.State;
            var fresh = LineState.Of(state.Problem, state.ToDrafts());
            Assert.NotNull(fresh);
            Assert.Equal(StartsOf(fresh), StartsOf(state));
            Assert.Equal(fresh.Price.ShortRuns, state.Price.ShortRuns);
            Assert.Equal(fresh.Price.LateRuns, state.Price.LateRuns);
            Assert.Equal(fresh.Price.Total, state.Price.Total, 1e-7 * (scale + Math.Abs(fresh.Price.Total)));
        }

        return true;
    }

    internal static bool PricesAsReplayDoes(Draw draw)
    {
        // Without a look-ahead, what is minimised is what is reported.
        if (SearchedLine.Of(PlantCase.Random(draw).WithoutLookAhead()) is not { } line)
        {
            return false;
        }

        var annealer = new Annealer(line.FirstSchedule(), seed: 1);
        List<double> constants = [];
        double scale = 0;
        foreach (var stage in new[] { Cold, Hot, Cold, Hot })
        {
            annealer.Run(stage, CancellationToken.None);

            var state = annealer.State;
            double replayed = line.ReplayedCost(state);
            if (IsWithinHorizon(state))
            {
                constants.Add(replayed - state.Price.Cost + state.Items.Sum(item => item.PriceOfGoals));
                scale = replayed;
            }
        }

        Assert.All(constants, constant => Assert.Equal(constants[0], constant, 1e-6 * scale));
        return constants.Count > 1;
    }

    private static IEnumerable<long> StartsOf(LineState state) => state.Sequence.Runs.Select(run => run.Place.Start);

    /// <summary>The search also pays for what comes after the horizon, which the replay does not see.</summary>
    private static bool IsWithinHorizon(LineState state)
    {
        var problem = state.Problem;
        foreach (var run in state.Sequence.Runs)
        {
            foreach (var batch in run.Batches)
            {
                if (state.Pricer.TripOf(run, batch).Departure >= problem.Horizon)
                {
                    return false;
                }
            }
        }

        return state.Sequence.Runs.All(run => problem.Clock.EndOf(run.End) < problem.Horizon);
    }
}
