using Lotwise.Model;
using Lotwise.Replay.Schedules;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Takes the items of one line through their checks, the search and the replay. Use it once.</summary>
internal sealed class LineScheduler(LineTask task, SearchEffort effort)
{
    /// <summary>How often assumed stocks are raised after a short search has found them too low.</summary>
    private const int MostStockTrials = 3;

    private readonly Dictionary<int, Result> refused = [];

    public LineOutcome Schedule()
    {
        var items = Keep(task.Items, item => ScheduleLimits.CheckAlone(item, task.Calendar));
        if (items.Count == 0)
        {
            return new(Frame: null, [], refused);
        }

        var frame = LineFrame.Of(task.Options, task.Calendar, items);
        items = Keep(items, item => ScheduleLimits.CheckWithin(item, frame));
        items = WithFacts(items, frame);
        return new(frame, items.Count == 0 ? [] : Search(items, frame), refused);
    }

    /// <summary>The schedule that a search starts from, or null if there is none.</summary>
    internal static LineState? FirstScheduleOf(List<LineItem> items, LineFrame frame)
    {
        var penalties = new LatenessPenalties(items);
        var problems = items.Select((item, index) => new ItemProblemBuilder(item, frame, penalties).Build(index));
        var problem = new LineProblem(frame.Clock, frame.Horizon.PlannedEnd, [.. problems])
        {
            FrozenUntil = frame.Timeline.WorkedBy(frame.FrozenUntil),
        };
        return FirstSchedule.Of(problem);
    }

    private static Diagnostic FailedCheck(string fault) =>
        new Diagnostic("internal-error", $"The schedule failed its check, and is withheld: {fault}.").WithRemedy(
            $"This is a fault in Lotwise. Please report it with this input."
        );

    internal static ItemEvents ForReplay(LineItem item, IReadOnlyList<ScheduledEvent> events) =>
        new(item.Scenario with { VendorStockOnHand = item.Stocks.Vendor }, events)
        {
            BuyerStocks = item.Stocks.Buyers,
            RequiredStocks = item.Cycle.RequiredStocks,
            MaterialOnHand = item.Stocks.Material ?? 0,
            ReturnsOnHand = item.Stocks.Returns,
            KeptShareOfReturns = item.Cycle.KeptShareOfReturns,
            UsesMaterial = item.UsesMaterial,
        };

    /// <summary>Applies a step to each item, and keeps those that it does not refuse.</summary>
    private List<LineItem> Keep(IEnumerable<LineItem> items, Func<LineItem, LineItem> step)
    {
        List<LineItem> kept = [];
        foreach (var item in items)
        {
            effort.Budget.Token.ThrowIfCancellationRequested();
            try
            {
                kept.Add(step(item));
            }
            catch (RefusedItemException refusal)
            {
                refused[item.Place] = refusal.ToResult(item.Scenario);
            }
        }

        return kept;
    }

    /// <summary>Gives each item its firm events and its stocks.</summary>
    private List<LineItem> WithFacts(List<LineItem> items, LineFrame frame)
    {
        var dates = new FirmDates(frame);
        items = Keep(items, item => FirmEvents.Add(item, frame, dates));

        // A run that was only prepared is no fact, so it gives way if it contradicts one.
        var settled = WithStocks(Keep(items, item => PreparedRun.Pin(item, frame, dates)), frame);
        if (settled.Count == items.Count)
        {
            return settled;
        }

        items.ForEach(item => refused.Remove(item.Place));
        return WithStocks(items, frame);
    }

    /// <summary>Gives the firm events their time on the line and their supplies, and settles the stocks.</summary>
    private List<LineItem> WithStocks(List<LineItem> items, LineFrame frame)
    {
        var reservations = new LineReservations(frame);
        items = Keep(items, reservations.ReserveFirmRuns);
        items = Keep(items, item => VendorStock.Settle(item, frame));
        items = Keep(items, item => new FirmShipmentSupply(item, frame, reservations).Allocate());
        items = AssumedStocks.Fill(items, frame);
        return Keep(items, item => FirmRunSupply.Ensure(item, frame));
    }

    private List<ItemOutcome> Search(List<LineItem> items, LineFrame frame)
    {
        var first = FirstScheduleOf(items, frame);
        for (int trial = 0; trial < MostStockTrials && first is not null && RaiseAssumedStocks(items, first); trial++)
        {
            first = FirstScheduleOf(items, frame);
        }

        if (first is null)
        {
            items.ForEach(item => Withhold(item, "no first schedule keeps all firm runs"));
            return [];
        }

        return Replay(items, frame, new LineSearch(first.Problem, effort).Improve(first));
    }

    /// <summary>Raises the assumed stocks that a short search finds too low, and tells whether it did.</summary>
    private bool RaiseAssumedStocks(List<LineItem> items, LineState first)
    {
        if (first.Price.Severity == 0 || !items.Exists(AssumedStocks.HasBlankBuyerStock))
        {
            return false;
        }

        var leastEffort = new SearchEffort(effort.Budget with { Steps = 1 }) { Threads = effort.Threads };
        var trial = new LineSearch(first.Problem, leastEffort).Improve(first);
        bool hasRaised = false;
        for (int index = 0; index < items.Count; index++)
        {
            if (AssumedStocks.Raise(items[index], trial.Items[index], trial.Pricer) is { } raised)
            {
                items[index] = raised;
                hasRaised = true;
            }
        }

        return hasRaised;
    }

    private List<ItemOutcome> Replay(List<LineItem> items, LineFrame frame, LineState state)
    {
        List<ItemEvents> written = [];
        for (int index = 0; index < items.Count; index++)
        {
            var item = items[index];
            var writer = new EventWriter(item, frame, state.Pricer);
            var events = writer.Write(state.Items[index]);
            var stocks = item.Stocks with { Material = item.Stocks.Material ?? writer.AssumedMaterial };
            items[index] = item with { Stocks = stocks };
            written.Add(ForReplay(items[index], events));
        }

        var replayed = LineReplay.Walk(written, task.Calendar, task.Options.Start, task.Options.LastDay);
        List<ItemOutcome> outcomes = [];
        for (int index = 0; index < items.Count; index++)
        {
            if (replayed[index].Faults is [var fault, ..])
            {
                Withhold(items[index], fault);
            }
            else
            {
                outcomes.Add(new(items[index], written[index].Events, replayed[index]));
            }
        }

        return outcomes;
    }

    private void Withhold(LineItem item, string fault) =>
        refused[item.Place] = Result.Refused(item.Scenario.Item, Status.Invalid, FailedCheck(fault));
}
