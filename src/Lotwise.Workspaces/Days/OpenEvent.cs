using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Days;

/// <summary>A firm event with its row, and the time at which it is due.</summary>
/// <param name="Item">Its item.</param>
/// <param name="Row">Its row among the firm events.</param>
/// <param name="Event">What the row means.</param>
/// <param name="Due">
/// When it is to be over or, if it is in no schedule, when it was to start. It is the last of all times until known.
/// </param>
public sealed record OpenEvent(ItemInput Item, TableRow Row, FirmEvent Event, DateTime Due)
{
    /// <summary>The material that a unit of its item takes.</summary>
    public double MaterialPerUnit { get; private init; }

    public bool IsDone => Row[Columns.Done] != "";

    /// <summary>The firm events of a workspace that were to be over when it starts, and are not marked done.</summary>
    public static List<OpenEvent> Overdue(Snapshot snapshot) =>
        All(snapshot.Plant, snapshot).FindAll(open => !open.IsDone && open.IsDueBefore(snapshot.Start));

    /// <summary>A delivery that arrives just as a day starts is not in its stocks yet.</summary>
    public bool IsDueBefore(DateOnly day) => IsOver(Event.Kind, Due, day);

    internal static bool IsOver(EventKind kind, DateTime end, DateOnly day)
    {
        var midnight = day.ToDateTime(TimeOnly.MinValue);
        return kind == EventKind.Run ? end <= midnight : end < midnight;
    }

    /// <summary>The firm events of all items that can be read, by when they are due.</summary>
    /// <param name="plant">The rows.</param>
    /// <param name="scheduled">The workspace whose schedules tell the ends that the rows leave out.</param>
    internal static List<OpenEvent> All(PlantLines plant, Snapshot scheduled)
    {
        var lines = plant.Lines.Where(line => line.Items.Exists(item => item.Firm.Count > 0));
        var events = lines.AsParallel().AsOrdered().SelectMany(line => OfLine(line, scheduled.FindLine(line.Key)));
        return [.. events.AsSequential().OrderBy(open => open.Due)];
    }

    private static IEnumerable<OpenEvent> OfLine(LineInput line, PlantLine? scheduled)
    {
        foreach (var item in line.Reading.Items)
        {
            foreach (var firm in item.Item?.FirmEvents ?? [])
            {
                if (firm.Id is not null && item.Input.FirmRow(firm.Id) is { } row)
                {
                    yield return new(item.Input, row, firm, firm.End ?? EndOf(firm, row, scheduled))
                    {
                        MaterialPerUnit = item.Item!.Scenario.MaterialPerUnit ?? 1,
                    };
                }
            }
        }
    }

    /// <summary>Only a schedule that was made with an event's row tells the end that follows from its start.</summary>
    private static DateTime EndOf(FirmEvent firm, TableRow row, PlantLine? line)
    {
        var item = line?.Input.Items.Find(each => each.Firm.Contains(row));
        if (item is null || !line!.IsUpToDate || line.Plan!.FindItem(item.Name) is not { Refusal: null } plan)
        {
            return DateTime.MaxValue;
        }

        // An event that the schedule lacks is over, or else lies beyond its horizon.
        return plan.FindEvent(firm.Id!)?.End ?? firm.Start!.Value;
    }
}
