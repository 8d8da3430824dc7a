namespace Lotwise.Workspaces.Plans;

/// <summary>The figures by which schedules are compared. Each covers the days from the first to the last.</summary>
public sealed record PlanFigures
{
    /// <summary>What setups, shipments, orders and stocks cost.</summary>
    public double Cost { get; init; }

    /// <summary>The currencies that the items name. Amounts are added up without being converted.</summary>
    public IReadOnlyList<string> Currencies { get; init; } = [];

    /// <summary>The times that a buyer runs out.</summary>
    public int Shortages { get; init; }

    /// <inheritdoc cref="Schedule.WaitingUnitDays"/>
    public double WaitingUnitDays { get; init; }

    /// <summary>The items that have no schedule, and so cost nothing here.</summary>
    public int Unscheduled { get; init; }

    /// <summary>The hours of setups and runs.</summary>
    public double UsedHours { get; init; }

    public double AvailableHours { get; init; }

    public static PlanFigures Of(params IReadOnlyList<LinePlan> lines)
    {
        var items = lines.SelectMany(line => line.Items).ToList();
        var weeks = lines.SelectMany(line => line.Weeks).ToList();
        return new()
        {
            Cost = items.Sum(item => item.Cost),
            Currencies = [.. items.Select(item => item.Currency).OfType<string>().Distinct()],
            Shortages = items.Sum(item => item.Events.Count(entry => entry.Kind == EventKind.Shortage)),
            WaitingUnitDays = items.Sum(item => item.WaitingUnitDays),
            Unscheduled = items.Count(item => item.Refusal is not null),
            UsedHours = weeks.Sum(week => week.SetupHours + week.RunHours),
            AvailableHours = weeks.Sum(week => week.AvailableHours),
        };
    }
}
