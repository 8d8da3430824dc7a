using System.Globalization;

namespace Lotwise.Tests.Files;

/// <summary>Firm events and previous schedules.</summary>
public class EventTableTests
{
    [Theory]
    [InlineData("2027-01-13", "2027-01-13 00:00")]
    [InlineData("2027-01-13T14:30:00", "2027-01-13 14:30")]
    [InlineData("Wed 2027-01-13 14:30", "2027-01-13 14:30")]
    [InlineData("13.01.27 14:29:59", "2027-01-13 14:30")]
    [InlineData("1/13/2027 2:30 PM", "2027-01-13 14:30")]
    [InlineData("1/13/2027 12:05 am", "2027-01-13 00:05")]
    [InlineData("January 13th, 2027", "2027-01-13 00:00")]
    [InlineData("2027-01-13 24:00", "2027-01-14 00:00")]
    public void An_open_order_needs_only_its_end_and_quantity(string typed, string meant)
    {
        var plant = ReadPlant.WithFirm($"Item;Event;End;Quantity\nGear;Material order;{typed};1.200,5");

        var expected = new FirmEvent
        {
            Kind = EventKind.MaterialOrder,
            End = At(meant),
            Quantity = 1200.5,
            Source = "firm.csv, row 2",
        };
        Assert.Equal([expected], plant.Items["Gear"].FirmEvents);
        Assert.Empty(plant.Items["007"].FirmEvents);
        Assert.Null(plant.Items["Gear"].PreviousEvents);
    }

    [Fact]
    public void A_firm_event_may_have_an_id()
    {
        var plant = ReadPlant.WithFirm(
            "item,event,end,quantity,event_id\nGear,shipment,2027-01-05,50,0042\nGear,shipment,2027-01-06,50,"
        );

        Assert.Equal(["0042", null], plant.Items["Gear"].FirmEvents.Select(firm => firm.Id));
    }

    [Theory]
    [InlineData("2027-01-05,", "2027-01-05 08:00", null)]
    [InlineData(",2027-01-05", null, "2027-01-05 16:00")]
    [InlineData("2027-01-05,2027-01-07", "2027-01-05 08:00", null)]
    [InlineData("2027-01-05 09:00,2027-01-05 11:00", "2027-01-05 09:00", "2027-01-05 11:00")]
    public void The_days_of_a_run_mean_the_working_time_of_its_line(string cells, string? start, string? end)
    {
        var plant = ReadPlant.WithFirm($"item,event,start,end,quantity\nGear,run,{cells},50");

        var run = Assert.Single(plant.Items["Gear"].FirmEvents);
        Assert.Equal(At(start), run.Start);
        Assert.Equal(At(end), run.End);
    }

    [Fact]
    public void Setups_shortages_and_rows_marked_no_are_skipped()
    {
        var plant = ReadPlant.WithFirm(
            """
            item,event,kind,start,end,quantity,batches,buyer,line,note,firm
            Pump,setup,new,2027-01-04 08:00,2027-01-04 09:00,0,,,Lathe,,
            Pump,run,new,2027-01-04 09:00,2027-01-04 12:00,50,1,,Lathe,,yes
            Pump,shipment,new,2027-01-04 12:00,2027-01-05 12:00,50,,south,Lathe,,
            Pump,shipment,new,2027-01-05 12:00,2027-01-06 12:00,60,,North,Lathe,,no
            Pump,shortage,,2027-01-04 00:00,2027-01-05 12:00,3,,South,Lathe,,
            Gear,invalid,,,,,,,Press,demand is missing,
            """
        );

        var events = plant.Items["Pump"].FirmEvents;
        Assert.Equal([EventKind.Run, EventKind.Shipment], events.Select(firm => firm.Kind));
        Assert.Equal("South", events[1].Buyer);
        Assert.Equal("unmarked-firm-rows", Assert.Single(plant.Warnings).Code);
    }

    [Theory]
    [InlineData("Gear,visit,,2027-01-05,5,,", "Gear", "event is 'visit'")]
    [InlineData("Gear,shipment,,,5,,", "Gear", "the event has neither a start nor an end")]
    [InlineData("Gear,shipment,,2027-01-05,,,", "Gear", "quantity is blank")]
    [InlineData("Gear,shipment,,soon,5,,", "Gear", "end is 'soon', which is not a date")]
    [InlineData("Gear,shipment,,2027-01-05T08:00Z,5,,", "Gear", "end is '2027-01-05T08:00Z'")]
    [InlineData("Gear,shipment,,1/5/2027,5,,", "Gear", "end: '1/5/2027' could be 2027-05-01 or 2027-01-05")]
    [InlineData("Gear,run,2027-01-06,2027-01-05,5,,", "Gear", "end is '2027-01-05', which is before the start")]
    [InlineData("Gear,run,2027-01-06,,5,,Lathe", "Gear", "line is 'Lathe', but the item is made on 'Press'")]
    [InlineData("Pump,shipment,,2027-01-05,5,East,", "Pump", "buyer is 'East'")]
    public void A_bad_row_refuses_only_its_item(string row, string item, string words) =>
        ReadPlant
            .WithFirm($"item,event,start,end,quantity,buyer,line\n{row}")
            .AssertRefusesOnly(item, $"firm.csv, row 2: {words}");

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void A_saved_schedule_gives_back_its_events(string format)
    {
        string[] command = ["schedule", "-", "--start", "2027-01-04", "--until", "8 weeks", "--work-limit", "20000"];
        string items = $"{Tool.Header},buyer\nPump,{Tool.Values},North\nPump,{Tool.Values},South\nGear,0,,,,,,";
        string[] rows = Tool.Pipe(items, [.. command, "--format", "csv"]).Output.Trim().Split('\n');
        byte[] saved = Tool.Pipe(items, [.. command, "--format", format]).Bytes;

        var plant = ReadPlant.Of(new() { Previous = new("previous", new MemoryStream(saved)) });

        var written = rows.Select(row => row.Split(',')).Where(cells => cells[0] == "Pump").ToList();
        var events = plant.Items["Pump"].PreviousEvents!;
        Assert.NotEmpty(events);
        Assert.Equal(written.Select(cells => At(cells[3])), events.Select(entry => (DateTime?)entry.Start));
        Assert.Equal(written.Select(cells => cells[7]), events.Select(entry => entry.Buyer ?? ""));
        double units = written.Sum(cells => double.Parse(cells[5], CultureInfo.InvariantCulture));
        Assert.Equal(units, events.Sum(entry => entry.Quantity), tolerance: 1e-6);
        Assert.Empty(plant.Items["Gear"].PreviousEvents!);
        Assert.Empty(plant.Items["007"].PreviousEvents!);
        Assert.Empty(plant.Warnings);
    }

    [Fact]
    public void A_buyer_who_has_left_since_the_previous_schedule_costs_only_a_warning()
    {
        const string Previous = """
            item,event,start,end,quantity,buyer,firm
            Pump,shipment,2027-01-04 08:00,2027-01-05 08:00,5,East,
            Pump,shipment,2027-01-04 09:00,2027-01-05 09:00,6,North,yes
            """;

        var plant = ReadPlant.Of(new() { Previous = ReadPlant.Text("previous.csv", Previous) });

        Assert.True(Assert.Single(plant.Items["Pump"].PreviousEvents!).IsFirm);
        Assert.Equal("former-buyer", Assert.Single(plant.Warnings).Code);
    }

    private static DateTime? At(string? text) =>
        text is null ? null : DateTime.Parse(text, CultureInfo.InvariantCulture);
}
