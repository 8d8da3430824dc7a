using Lotwise.Model;
using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Refuses an item whose schedule would be beyond the limits of size, or that no whole packs suit.</summary>
internal static class ScheduleLimits
{
    private const int MostEvents = 200_000;
    private const int MostDelayYears = 10;
    private const double MostPacks = 1e12;
    private const double DaysPerYear = 365;

    /// <summary>Checks what does not depend on the horizon.</summary>
    /// <exception cref="RefusedItemException">The item is beyond a limit.</exception>
    public static LineItem CheckAlone(LineItem item, WorkingCalendar calendar)
    {
        double delayYears = PlanningHorizon.DaysOfDelays(item.Scenario, calendar) / DaysPerYear;
        if (delayYears > MostDelayYears)
        {
            throw new RefusedItemException(DelaysTooLong(delayYears));
        }

        double cycleYears = item.Cycle.Days / DaysPerYear;
        if (cycleYears > ScheduleOptions.MostYears)
        {
            throw new RefusedItemException(CycleTooLong(cycleYears));
        }

        foreach (var buyer in item.Buyers)
        {
            CheckPacks(item.Scenario, buyer);
        }

        return item;
    }

    /// <summary>Checks what does.</summary>
    /// <exception cref="RefusedItemException">The item is beyond a limit.</exception>
    public static LineItem CheckWithin(LineItem item, LineFrame frame)
    {
        long firstMonths = Math.Max(frame.Horizon.ShownEnd, PlanningHorizon.FewestDays * Minutes.PerDay);
        if (frame.Clock.WorkedBy(firstMonths) == 0)
        {
            throw new RefusedItemException(NoWorkingTime(item.Scenario, frame.Timeline.Date(firstMonths - 1)));
        }

        double events = 0;
        foreach (var (index, buyer) in item.Buyers.Index())
        {
            var limits = PackLimits.Of(buyer, item.Cycle.RequiredStocks[index]);
            double packs = UnitsNeeded(item, index, frame) / limits.Pack;
            if (packs > MostPacks)
            {
                throw new RefusedItemException(TooManyPacks());
            }

            double usualBatch = CycleRun.UsualBatch(item.Cycle.Runs, index);
            events += packs / Math.Clamp(usualBatch / limits.Pack, limits.Fewest, limits.Most);
        }

        if (events > MostEvents)
        {
            throw new RefusedItemException(TooManyEvents(events));
        }

        CheckSmallestRun(item, frame);
        return item;
    }

    private static double UnitsNeeded(LineItem item, int index, LineFrame frame)
    {
        var buyer = item.Buyers[index];
        var demand = ExpectedFlows.Demand(item, index, frame);
        double waiting = Math.Max(0, -buyer.BuyerStockOnHand ?? 0);
        return demand[^1].Closing + waiting + item.Cycle.RequiredStocks[index];
    }

    private static void CheckPacks(Scenario scenario, Buyer buyer)
    {
        var limits = PackLimits.Of(buyer, requiredStock: 0);
        string whose = scenario.Buyers is null ? "" : $" for buyer {Words.Quote(buyer.Name)}";
        if (limits.Fewest > limits.Most)
        {
            throw new RefusedItemException(NoWholePacks(buyer, whose), Status.Infeasible);
        }

        double demandPerYear = buyer.Demand * DaysPerYear / scenario.TimeUnit.Days();
        if (limits.Fewest * limits.Pack > ScheduleOptions.MostYears * demandPerYear)
        {
            throw new RefusedItemException(PackTooLarge(limits.Pack, whose));
        }
    }

    private static void CheckSmallestRun(LineItem item, LineFrame frame)
    {
        foreach (var kind in item.Kinds)
        {
            double minutes = item.SmallestSafeLimit / frame.Timeline.SpeedOf(item.Scenario, kind);
            if (Math.Max(minutes, frame.Timeline.SetupMinutesOf(item.Scenario, kind)) > frame.LongestRun)
            {
                throw new RefusedItemException(RunTooLong(kind));
            }
        }
    }

    private static Diagnostic DelaysTooLong(double years) =>
        new Diagnostic(
            "delays-too-long",
            $"{Fields.TransitTime} and {Fields.MaterialLeadTime} come to {Shown.Rounded(years)} years; "
                + $"the limit is {Shown.Count(MostDelayYears)}."
        )
            .About(Fields.TransitTime, Fields.MaterialLeadTime)
            .WithValue("limit", MostDelayYears)
            .WithRemedy($"Add their unit, as in '3 days'.");

    private static Diagnostic CycleTooLong(double years) =>
        new Diagnostic(
            "cycle-too-long",
            $"The cycle lasts {Shown.Rounded(years)} years; "
                + $"the limit for a schedule is {Shown.Count(ScheduleOptions.MostYears)}."
        )
            .WithValue("limit", ScheduleOptions.MostYears)
            .WithRemedy($"Check the units, or set {Fields.MaxCycleTime}.");

    private static Diagnostic TooManyEvents(double events) =>
        new Diagnostic(
            "too-many-events",
            $"The schedule would have about {Shown.Rounded(events, 2)} batches; the limit is {Shown.Count(MostEvents)}."
        )
            .WithValue("limit", MostEvents)
            .WithRemedy($"Choose a shorter horizon.");

    private static Diagnostic TooManyPacks() =>
        new Diagnostic("too-many-packs", $"The schedule would count more than a trillion packs.")
            .About(Fields.PackSize)
            .WithRemedy($"Enter a larger {Fields.PackSize}, or count in larger units.");

    private static Diagnostic PackTooLarge(double pack, string whose) =>
        new Diagnostic(
            "pack-too-large",
            $"One pack of {Shown.Exact(pack)} lasts more than {Shown.Count(ScheduleOptions.MostYears)} years{whose}."
        )
            .About(Fields.PackSize)
            .WithRemedy($"Enter a smaller {Fields.PackSize}, or check {Fields.Demand}.");

    private static Diagnostic NoWholePacks(Buyer buyer, string whose)
    {
        NumberField[] limits = [Fields.MinShipment, Fields.MaxShipment, Fields.MaxBuyerStock];
        var given = Array.FindAll(limits, field => field.Get(buyer) > 0);
        var values = Array.ConvertAll(given, Phrase (field) => $"{field} {Shown.Shortest(field.Get(buyer) ?? 0)}");
        var pack = Shown.Exact(buyer.PackSize ?? 1);
        return new Diagnostic(
            "no-whole-packs",
            $"No whole number of packs of {pack} keeps to {Phrase.List(values, "and")}{whose}."
        )
            .About([Fields.PackSize, .. given])
            .WithRemedy($"Change {Fields.PackSize}, or loosen a limit.");
    }

    private static Diagnostic RunTooLong(BatchKind kind)
    {
        string kindMade = kind.Word();
        Phrase problem =
            $"Even a small run of {kindMade} product would hold the line for longer than a schedule can span.";
        Phrase remedy =
            $"Check the rate, the setup time, {Fields.MinRun} and {Fields.PackSize}, and the line's holidays.";
        return new Diagnostic("run-too-long", problem).WithRemedy(remedy);
    }

    private static Diagnostic NoWorkingTime(Scenario scenario, DateTime until)
    {
        string line = scenario.Line is null ? "The line" : $"Line {Words.Quote(scenario.Line)}";
        return new Diagnostic("no-working-time", $"{line} has no working time from the start to {Shown.Day(until)}.")
            .WithValue(Fields.Line.Name, scenario.Line)
            .WithRemedy($"Check its working days and its holidays.");
    }
}
