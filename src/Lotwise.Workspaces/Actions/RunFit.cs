using Lotwise.Model;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Actions;

/// <summary>Fits a run that is moved or resized to its line's working time, and to its item's packs.</summary>
/// <param name="item">Its item, which has a schedule that is up to date.</param>
/// <param name="run">The run as it is now.</param>
internal sealed class RunFit(PlannedItem item, PlannedEvent run)
{
    private readonly ScheduleOptions horizon = item.Line.Input.Calendar.Options;
    private readonly WorkingCalendar calendar = item.Line.Input.Reading.Calendar;
    private readonly Scenario scenario = item.Reading.Item!.Scenario;

    private IReadOnlyList<TimePeriod> OpenPeriods => field ??= calendar.OpenPeriods(horizon.Start, horizon.LastDay);

    private BatchKind Kind => run.BatchKind ?? BatchKind.New;

    /// <summary>The run with the start and the quantity nearest to those wanted. It keeps its old end.</summary>
    /// <exception cref="WorkspaceException">The start is outside the schedule, or the run is empty.</exception>
    public PlannedEvent To(RunMove move)
    {
        var start = move.Start is { } wanted && wanted != run.Start ? FitStart(wanted) : run.Start;
        return run with { Start = start, Quantity = QuantityOf(move, start) };
    }

    private DateTime FitStart(DateTime wanted)
    {
        double worked = WorkedBy(wanted);
        double afterSetup = Math.Max(worked, FreeSince(worked) + calendar.SetupMinutes(scenario, Kind));
        if (DateOnly.FromDateTime(wanted) >= horizon.Start && TimeAfter(afterSetup) is { } start)
        {
            return start;
        }

        var first = new DateTerm(horizon.Start.ToDateTime(TimeOnly.MinValue), ShowsTime: false);
        var last = new DateTerm(horizon.LastDay.ToDateTime(TimeOnly.MinValue), ShowsTime: false);
        throw WorkspaceException.Refused(
            "run-outside-schedule",
            $"The run would start outside the schedule.",
            $"Choose a working time from {first} to {last}."
        );
    }

    /// <summary>The worked minute at which the last other firm run before a given one ends, or else 0.</summary>
    private double FreeSince(double worked)
    {
        var items = item.Line.PlannedItems();
        var firmRuns = items.SelectMany(each => each.Events.Where(entry => IsOtherRun(entry) && each.IsFirm(entry)));
        var ends = firmRuns.Select(entry => WorkedBy(entry.End));
        return ends.Where(end => end <= worked).DefaultIfEmpty(0).Max();

        bool IsOtherRun(PlannedEvent entry) => entry.Kind == EventKind.Run && !ReferenceEquals(entry, run);
    }

    private double QuantityOf(RunMove move, DateTime start)
    {
        if (move.Quantity is <= 0)
        {
            throw WorkspaceException.Refused(
                "run-without-quantity",
                $"A run must make something.",
                $"Enter a quantity above 0."
            );
        }

        if (move.Quantity is { } quantity)
        {
            return quantity == run.Quantity ? quantity : InPacks(quantity);
        }

        if (move.End is not { } end)
        {
            return run.Quantity;
        }

        double minutes = WorkedBy(end) - WorkedBy(start);
        return InPacks(minutes * calendar.UnitsPerMinute(scenario, Kind));
    }

    private double InPacks(double quantity)
    {
        double pack = Runs.PackOf(scenario);
        double fewestPacks = Math.Max(1, Math.Ceiling(Words.Tidy((scenario.MinRun ?? 0) / pack)));
        double packs = Math.Round(quantity / pack, MidpointRounding.AwayFromZero);
        return Words.Tidy(Math.Max(fewestPacks, packs) * pack);
    }

    /// <summary>The whole minutes that the line works from the start of the schedule to a time.</summary>
    private double WorkedBy(DateTime time) =>
        OpenPeriods.Sum(period => Math.Clamp(Math.Floor((time - period.Start).TotalMinutes), 0, MinutesOf(period)));

    /// <summary>When the line goes on after some minutes of work, or null if the schedule has ended by then.</summary>
    private DateTime? TimeAfter(double worked)
    {
        foreach (var period in OpenPeriods)
        {
            if (worked < MinutesOf(period))
            {
                return period.Start.AddMinutes((long)worked);
            }

            worked -= MinutesOf(period);
        }

        return null;
    }

    private static double MinutesOf(TimePeriod period) => (period.End - period.Start).TotalMinutes;
}
