using System.Text.Json;

namespace Lotwise.Tests.Files;

/// <summary>The horizon and the working week in a workbook that a workspace has exported.</summary>
public sealed class SettingsSheetTests
{
    private const string Items = """
        item,time_unit,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost
        Gear,week,70,10/working hour,400,25,4,5
        """;

    private const string Header = "name,start,until,freeze,working_days,working_hours";
    private const string Settings = $"{Header}\nWorks,2027-01-04,2 weeks,1 week,mon-tue,6-22";

    [Fact]
    public void A_schedule_follows_the_settings_of_its_workbook()
    {
        var schedule = Schedule(Settings);

        Assert.Equal("2027-01-04", schedule.GetProperty("start").GetString());
        Assert.Equal("2027-01-17", schedule.GetProperty("until").GetString());
        Assert.Equal(2 * 16, HoursOfFirstWeek(schedule));
    }

    [Fact]
    public void An_option_takes_the_place_of_its_setting()
    {
        var schedule = Schedule(Settings, "--start", "2027-02-01", "--working-days", "mon-wed");

        Assert.Equal("2027-02-14", schedule.GetProperty("until").GetString());
        Assert.Equal(3 * 8, HoursOfFirstWeek(schedule));
    }

    [Fact]
    public void A_blank_horizon_is_that_of_a_workspace()
    {
        var schedule = Schedule($"{Header}\nWorks,2027-01-04,,,,");

        Assert.Equal("2027-07-04", schedule.GetProperty("until").GetString());
    }

    [Fact]
    public void A_cycle_is_solved_with_the_working_week_of_the_settings()
    {
        var gear = Assert.Single(Tool.ReadAll(Workbook(Settings)));

        Assert.Equal(2 * 16 * 10, gear.ProductionRate!.Value, tolerance: 1e-9);
    }

    [Fact]
    public void Settings_that_are_not_understood_are_left_out_with_a_warning()
    {
        var ran = Tool.Pipe(Workbook($"{Header}\nWorks,soon,,,,"), ["solve", "-"]);

        Assert.Equal(0, ran.Code);
        Assert.Contains("sheet 'Settings' is not used", ran.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sheet_with_other_columns_holds_no_settings()
    {
        var schedule = Schedule("colour,working_days\nred,mon", "--start", "2027-01-04", "--until", "1 week");

        Assert.Equal(5 * 8, HoursOfFirstWeek(schedule));
    }

    private static double HoursOfFirstWeek(JsonElement schedule) =>
        schedule.GetProperty("load")[0].GetProperty("available_hours").GetDouble();

    private static JsonElement Schedule(string settings, params string[] options)
    {
        var ran = Tool.Pipe(
            Workbook(settings),
            ["schedule", "-", "--format", "json", "--work-limit", "1e4", .. options]
        );
        Assert.True(ran.Code == 0, ran.Errors);
        return ran.Json[0].GetProperty("schedule");
    }

    private static byte[] Workbook(string settings)
    {
        var sheet = ReadPlant.SheetOf("Settings", settings);
        var file = ReadPlant.Workbook("plant.xlsx", ReadPlant.SheetOf("Items", Items), sheet);
        return ((MemoryStream)file.Stream).ToArray();
    }
}
