using Lotwise.Model;
using Lotwise.Replay.Schedules;

namespace Lotwise.Planning.Schedules;

/// <summary>The times in which one buyer's stock is below 0, or below its minimum, for one cause.</summary>
/// <param name="Outcome">The item.</param>
/// <param name="Kind">A shortage, or stock below the minimum.</param>
/// <param name="Cause">Why, in the words that suit the first dip.</param>
/// <param name="Dips">The times, in order.</param>
internal sealed record LowStock(ItemOutcome Outcome, ProblemKind Kind, Cause Cause, List<StockDip> Dips)
{
    /// <summary>
    /// A dip that follows another within these days, with no cause of its own, is that one's aftermath.
    /// </summary>
    private const int DaysOfAftermath = 7;

    public LineItem Item => Outcome.Item;

    public int Buyer => Dips[0].Buyer;

    public double Depth => Dips.Max(dip => dip.Depth);

    public TimePeriod Time => new(Dips[0].Start, Dips[^1].End);

    /// <summary>
    /// An item's shortages, and its dips below the minimum that do not lead to one. Where an overload empties a buyer's
    /// stock, that it also runs low at other times is no news.
    /// </summary>
    public static List<LowStock> Of(ItemOutcome outcome, ItemNeeds needs, LineFacts line)
    {
        var shortages = outcome.Replayed.Shortages;
        var belowMinimum = outcome.Replayed.BelowMinimum.Where(dip => !shortages.Any(other => Overlap(dip, other)));
        var ofShortages = Group(shortages, ProblemKind.Shortage);
        var ofMinimum = Group(belowMinimum, ProblemKind.BelowMinimum);
        ofMinimum.RemoveAll(low => low.Cause.Kind == CauseKind.Overload && ofShortages.Exists(low.HasSameCause));
        return [.. ofShortages, .. ofMinimum];

        List<LowStock> Group(IEnumerable<StockDip> dips, ProblemKind kind)
        {
            List<LowStock> groups = [];
            foreach (var dip in dips)
            {
                var cause = new DipCause(line, needs, dip, kind).Find();
                if (groups.Find(group => group.Explains(dip, cause)) is { } known)
                {
                    known.Dips.Add(dip);
                }
                else
                {
                    groups.Add(new(outcome, kind, cause, [dip]));
                }
            }

            return groups;
        }
    }

    /// <summary>
    /// What another schedule has left of these dips. That is all the buyer's dips but those that this schedule has for
    /// other causes, so that a dip which is only put off still counts.
    /// </summary>
    public List<StockDip> LeftIn(ReplayedItem trial)
    {
        var others = DipsOf(Outcome.Replayed).Except(Dips).ToList();
        return [.. DipsOf(trial).Where(dip => Touches(dip, Dips) || !Touches(dip, others))];

        static bool Touches(StockDip dip, List<StockDip> some) => some.Exists(other => Overlap(dip, other));
    }

    /// <summary>The cause alone.</summary>
    public Diagnostic Why()
    {
        string code = Kind == ProblemKind.Shortage ? "shortage" : "below-minimum";
        return new Diagnostic(code, $"{AtStart()}{Cause.Words}").WithValue("cause", Cause.Code);
    }

    public ScheduleProblem ToProblem()
    {
        var diagnostic = Why().WithPrefix($"{Describe()} ").WithValue("times", Dips.Count);
        return new(Kind, diagnostic)
        {
            ItemIndex = Item.Place,
            Buyer = Item.NameOfBuyer(Buyer),
            Start = Time.Start,
            End = Time.End,
            Quantity = Depth,
        };
    }

    /// <summary>The problem of the firm event that would have prevented the first dip.</summary>
    public ScheduleProblem ToProblem(LateEvent late)
    {
        string source = late.Event.Source is null ? "" : $" ({late.Event.Source})";
        bool isOnSameDay = late.Actual.Date == late.Needed.Date;
        Func<DateTime, DateTerm> when = isOnSameDay ? Shown.Time : Shown.Day;
        string effect = Kind == ProblemKind.Shortage ? "runs out" : "falls below its minimum";
        Phrase problem =
            $"The {late.Name}{source} {late.Verb} on {when(late.Actual)}, but is needed on {when(late.Needed)}. "
            + $"Meanwhile {Item.BuyerInWords(Buyer)} {effect}.";
        var diagnostic = new Diagnostic("firm-event-late", problem)
            .WithValue("source", late.Event.Source)
            .WithValue("event_id", late.Event.Id);
        return new(ProblemKind.LateFirmEvent, diagnostic)
        {
            ItemIndex = Item.Place,
            Buyer = Item.NameOfBuyer(Buyer),
            Start = late.Needed,
            End = late.Actual,
            Quantity = late.Event.Quantity,
        };
    }

    private static bool Overlap(StockDip one, StockDip other) =>
        one.Buyer == other.Buyer && one.Start < other.End && other.Start < one.End;

    private IEnumerable<StockDip> DipsOf(ReplayedItem replayed) =>
        (Kind == ProblemKind.Shortage ? replayed.Shortages : replayed.BelowMinimum).Where(dip => dip.Buyer == Buyer);

    private bool HasSameCause(LowStock other) => other.Buyer == Buyer && other.Cause.Kind == Cause.Kind;

    private bool Explains(StockDip dip, Cause cause)
    {
        bool hasNoOwnCause = cause.Kind is CauseKind.Unknown or CauseKind.BusyLine;
        bool isAftermath = hasNoOwnCause && dip.Start < Dips[^1].End.AddDays(DaysOfAftermath);
        return dip.Buyer == Buyer && (cause.Kind == Cause.Kind || isAftermath);
    }

    private Phrase Describe()
    {
        var times = DescribeTimes();
        string subject = Words.Capital(Item.BuyerInWords(Buyer));
        if (Kind == ProblemKind.Shortage)
        {
            return $"{subject} is out of stock {times}, and lacks up to {ProblemText.Units(Depth)}.";
        }

        var minimum = ProblemText.Units(Item.Cycle.RequiredStocks[Buyer]);
        return $"{subject} is below its minimum of {minimum} {times}, by up to {ProblemText.Units(Depth)}.";
    }

    private Phrase DescribeTimes()
    {
        var when = ProblemText.Span(Time.Start, Time.End);
        var length = ProblemText.Length(Dips);
        switch (Dips.Count)
        {
            case 1:
                return $"for {length} {when}";
            case 2:
                return $"twice {when}, for {length} in all";
            default:
                return $"{Shown.Exact(Dips.Count)} times {when}, for {length} in all";
        }
    }

    private Phrase AtStart()
    {
        double stock = Item.Stocks.Buyers[Buyer];
        if (Outcome.Replayed.History.Buyers[Buyer][0].Time != Time.Start)
        {
            return Phrase.Empty;
        }

        if (stock < 0)
        {
            return $"Demand for {ProblemText.Units(-stock)} already waits at the start. ";
        }

        return $"The stock starts at {ProblemText.Units(stock)}. ";
    }
}
