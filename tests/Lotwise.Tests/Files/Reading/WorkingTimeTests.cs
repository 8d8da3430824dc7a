using System.Text;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Files.Reading;

public class WorkingTimeTests
{
    private const string Header = "time_unit,demand,shipment_cost,vendor_holding_cost,buyer_holding_cost,line";
    private const string Values = "week,100,25,4,5,Press";

    /// <summary>Twelve shifts and 90 hours in six days.</summary>
    private static readonly WorkingCalendar TwoShifts = new()
    {
        WorkingDays = [.. Enum.GetValues<DayOfWeek>().Skip(1)],
        Shifts = [new(new(6, 0), new(14, 0)), new(new(14, 0), new(21, 0))],
    };

    [Theory]
    [InlineData("production_rate", "50/working hour", 4500)]
    [InlineData("production_rate", "50 pcs per machine hr", 4500)]
    [InlineData("production_rate", "400/shift", 4800)]
    [InlineData("production_rate", "400 a workday", 2400)]
    [InlineData("Production rate (per shift)", "400", 4800)]
    [InlineData("production_rate_per_working_day", "400", 2400)]
    [InlineData("Production rate (per shift)", "400/week", 400)]
    [InlineData("setup_time", "9 working hours", 0.1)]
    [InlineData("setup_time", "540 min of work", 0.1)]
    [InlineData("setup_time", "3 shifts", 0.25)]
    [InlineData("Setup time (working hours)", "540 min", 0.1)]
    [InlineData("Setup time (working hours)", "7 calendar days", 1)]
    public void Working_time_is_converted_with_the_calendar_of_the_line(string header, string cell, double expected)
    {
        var options = new ReadOptions
        {
            Calendar = new(),
            LineCalendars = new Dictionary<string, WorkingCalendar> { ["press"] = TwoShifts },
        };

        var scenario = Read(header, cell, options, out var remarks);

        Expect.Close(expected, scenario!.ProductionRate ?? scenario.SetupTime ?? 0);
        Assert.Null(remarks);
    }

    [Theory]
    [InlineData("10 working days", 10, DelayClock.WorkingDays)]
    [InlineData("10 business days", 10, DelayClock.WorkingDays)]
    [InlineData("2 working weeks", 12, DelayClock.WorkingDays)]
    [InlineData("6 working hours", 0.25, DelayClock.WorkingHours)]
    [InlineData("16 shifts", 5, DelayClock.WorkingHours)]
    [InlineData("10 days", 10, null)]
    public void A_delay_keeps_its_length_and_sets_its_clock(string cell, double days, DelayClock? clock)
    {
        var scenario = Read("material_lead_time", cell, new() { Calendar = TwoShifts }, out _)!;

        Expect.Close(days / 7, scenario.MaterialLeadTime ?? 0);
        Assert.Equal(clock, scenario.MaterialLeadClock);
    }

    [Fact]
    public void Without_a_calendar_one_warning_names_the_hours()
    {
        var scenario = Read("production_rate,setup_time", "50/working hour,4 working hours", new(), out var remarks)!;

        Expect.Close(2000, scenario.ProductionRate ?? 0);
        Expect.Close(0.1, scenario.SetupTime ?? 0);
        Expect.Says(Assert.Single(Remark.Warnings(remarks)).Message, "Monday to Friday from 08:00 to 16:00");
    }

    [Theory]
    [InlineData("transit_time,transit_clock", "2 working days,calendar", "clocks-disagree")]
    [InlineData("setup_time", "2 working", "invalid-value")]
    [InlineData("setup_cost", "2/shift", "invalid-value")]
    public void What_does_not_fit_is_refused(string header, string cells, string code)
    {
        Assert.Null(Read(header, cells, new(), out var remarks));
        Assert.Equal(code, Assert.Single(Remark.Problems(remarks)).Code);
    }

    private static Scenario? Read(string header, string cells, ReadOptions options, out List<Remark>? remarks)
    {
        using var file = new MemoryStream(Encoding.UTF8.GetBytes($"{Header},{header}\n{Values},{cells}\n"));
        var input = Input.Read(file, "file", options, warn: _ => { });
        return input.CreateReader().Read(input.Preview[0], out remarks);
    }
}
