using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Material arrives later: that of the open orders, and through the lead time that of all new ones.</summary>
/// <param name="Days">How many calendar days later.</param>
public sealed record LateSupplier(int Days) : IReadyChange
{
    private const int MostDays = 365;
    private const double DaysOfWeek = 7;
    private const double HoursOfDay = 24;
    private const double MinutesOfHour = 60;

    /// <summary>The name of the only item that it is for, or null.</summary>
    public string? Item { get; init; }

    public string Title
    {
        get
        {
            string supplier = Item is null ? "Suppliers" : $"Supplier of {Item}";
            return $"{supplier} {Words.Count(Days, "day", "days")} late";
        }
    }

    public void Make(PlantLines plant, PlantEditor editor)
    {
        if (Days is < 1 or > MostDays)
        {
            Phrase problem = $"The supplier is {Words.Count(Days, "day", "days")} late.";
            throw WorkspaceException.Refused("invalid-delay", problem, $"Enter 1 to {MostDays} days.");
        }

        var chosen = ItemScope.Items(plant, line: null, Item).ToHashSet();
        foreach (var line in plant.Lines.Where(line => line.Items.Exists(chosen.Contains)))
        {
            foreach (var reading in line.Reading.Items.Where(reading => chosen.Contains(reading.Input)))
            {
                Delay(editor, reading, line.Reading.Calendar);
            }
        }
    }

    /// <summary>An item that cannot be read stays as it is. It has no schedule, which the comparison shows.</summary>
    private void Delay(PlantEditor editor, ItemReading reading, WorkingCalendar calendar)
    {
        if (reading.Item is not { Scenario.MaterialOrderCost: not null } item)
        {
            return;
        }

        string column = Fields.MaterialLeadTime.Name;
        string leadTime = LongerLeadTime(item.Scenario, calendar).ToString();
        foreach (var row in reading.Input.RowsOf(Fields.MaterialLeadTime, buyer: null))
        {
            editor.Set(PlantTable.Items, row.Id, column, leadTime);
        }

        foreach (var order in item.FirmEvents.Where(firm => firm.Kind == EventKind.MaterialOrder))
        {
            Delay(editor, reading.Input.FirmRow(order.Id!)!, order);
        }
    }

    /// <summary>An order without an end arrives after the lead time, and so is late already.</summary>
    private void Delay(PlantEditor editor, TableRow row, FirmEvent order)
    {
        if (order.End is not { } end || row[Columns.Done] != "")
        {
            return;
        }

        var later = end.AddDays(Days);
        bool isWholeDay = CellText.ReadDay(row[Columns.End]) is not null;
        string text = isWholeDay ? CellText.Of(DateOnly.FromDateTime(later)) : CellText.Of(later);
        editor.Set(PlantTable.Firm, row.Id, Columns.End, text);
    }

    /// <summary>The lead time keeps its clock. So a week's delay adds five days to one in working days.</summary>
    private CellAmount LongerLeadTime(Scenario scenario, WorkingCalendar calendar)
    {
        double days = (scenario.MaterialLeadTime ?? 0) * scenario.TimeUnit.Days();
        switch (scenario.MaterialLeadClock)
        {
            case DelayClock.WorkingDays:
                return new(days + Math.Ceiling(Days * calendar.WorkingDaysPerWeek / DaysOfWeek), " working days");
            case DelayClock.WorkingHours:
                double furtherHours = Math.Ceiling(Days * calendar.MinutesPerWeek / DaysOfWeek / MinutesOfHour);
                return new((days * HoursOfDay) + furtherHours, " working hours");
            default:
                return new(days + Days, " days");
        }
    }
}
