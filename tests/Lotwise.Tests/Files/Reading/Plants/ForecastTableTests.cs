using Lotwise.Files;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Tests.Files;

/// <summary>Forecasts as planners and their spreadsheets write them.</summary>
public class ForecastTableTests
{
    private const string TwoWeeks = "2027-01-04..2027-01-10 70/, 2027-01-11..2027-01-17 140/";
    private const string TwoMonths = "2027-01-01..2027-01-31 70/, 2027-02-01..2027-02-28 140/";
    private const string TwoDays = "2027-01-12..2027-01-12 70/, 2027-01-13..2027-01-13 140/";

    [Theory]
    [InlineData("2027-W01", "2027-W02", TwoWeeks)]
    [InlineData("2027W1", "2027W2", TwoWeeks)]
    [InlineData("W01 2027", "w02 2027", TwoWeeks)]
    [InlineData("CW 1/2027", "CW 2/2027", TwoWeeks)]
    [InlineData("KW01", "KW02", TwoWeeks)]
    [InlineData("Week 1", "Week 2", TwoWeeks)]
    [InlineData("W01-27", "W02-27", TwoWeeks)]
    [InlineData("2027-01-04", "2027-01-11", TwoWeeks)]
    [InlineData("04.01.27", "11.01.27", TwoWeeks)]
    [InlineData("4-Jan-27", "11-JAN-27", TwoWeeks)]
    [InlineData("Mon 2027-01-04 00:00", "2027-01-11T00:00:00", TwoWeeks)]
    [InlineData("46391", "46398", TwoWeeks)]
    [InlineData("2027-01-04..2027-01-10", "2027-01-11 to 2027-01-17", TwoWeeks)]
    [InlineData("Jan 2027", "February 2027", TwoMonths)]
    [InlineData("Jan-27", "Feb-27", TwoMonths)]
    [InlineData("Januar 27", "févr. 27", TwoMonths)]
    [InlineData("2027-01", "2027-02", TwoMonths)]
    [InlineData("01/2027", "2.2027", TwoMonths)]
    [InlineData("202701", "2027M02", TwoMonths)]
    [InlineData("Jan", "Feb", TwoMonths)]
    [InlineData("2027-01-01", "2027-02-01", TwoMonths)]
    [InlineData("1/31/2027", "2/28/2027", TwoMonths)]
    [InlineData("12/01/2027", "13/01/2027", TwoDays)]
    [InlineData("1/12/27", "1/13/27", TwoDays)]
    [InlineData("2027-13", "2027-14", "2027-03-29..2027-04-04 70/, 2027-04-05..2027-04-11 140/")]
    [InlineData("KW53", "KW01", "2026-12-28..2027-01-03 70/, 2027-01-04..2027-01-10 140/")]
    [InlineData("Dec", "Jan", "2026-12-01..2026-12-31 70/, 2027-01-01..2027-01-31 140/")]
    [InlineData("Q1 2027", "2027-Q2", "2027-01-01..2027-03-31 70/, 2027-04-01..2027-06-30 140/")]
    public void Periods_read_the_same_over_columns_and_down_rows(string first, string second, string expected)
    {
        var wide = ReadPlant.WithForecast($"Item;{first};{second}\nGear;70;140");
        var tall = ReadPlant.WithForecast($"ITEM\tDate\tDemand\nGear\t{first}\t70\ngear\t{second}\t140");

        Assert.Equal(expected, wide.ForecastOf("Gear"));
        Assert.Equal(expected, tall.ForecastOf("Gear"));
    }

    [Theory]
    [InlineData("item,from,to,demand\nGear,2027-01-04,2027-01-10,70\nGear,2027-01-11,2027-01-17,140", TwoWeeks)]
    [InlineData("Plan 2027\n\nsku|year|week|qty\nGear|2027|2|140\nGear|2027|1|70", TwoWeeks)]
    [InlineData("item,week,demand\nGear,2027-01,70\nGear,2027-02,140", TwoWeeks)]
    [InlineData("item;month;Demand (units)\nGear;15.1.2027;70,0\nGear;15.2.2027;140,00", TwoMonths)]
    [InlineData(
        """[{"item":"Gear","month":"2027-01","demand":70},{"item":"Gear","month":"2027-02","demand":140}]""",
        TwoMonths
    )]
    public void A_long_table_may_have_other_columns_for_its_periods(string text, string expected)
    {
        var plant = ReadPlant.WithForecast(text);

        Assert.Equal(expected, plant.ForecastOf("Gear"));
        Assert.Empty(plant.Warnings);
    }

    [Fact]
    public void A_workbook_may_have_date_cells_over_its_columns()
    {
        object?[] header = ["item", new DateTime(2027, 1, 4), new DateTime(2027, 1, 11)];
        SheetColumn[] title = [new("Forecast"), new("", Look.Number), new("", Look.Number)];
        var file = ReadPlant.Workbook("plan.xlsx", new Sheet("Sales", title, [header, ["Gear", 70, 140]]));

        Assert.Equal(TwoWeeks, ReadPlant.Of(new() { Forecast = file }).ForecastOf("Gear"));
    }

    [Fact]
    public void A_blank_is_not_given_and_totals_are_named_and_skipped()
    {
        var plant = ReadPlant.WithForecast(
            """
            item,what,2027-W01,2027-W02,2027-W03,Total
            Gear,Demand,70,,0,70
            ,Returns,7,14,,21
            Total,,77,14,0,91
            """
        );

        string expected = "2027-01-04..2027-01-10 70/7, 2027-01-11..2027-01-17 /14, 2027-01-18..2027-01-24 0/";
        Assert.Equal(expected, plant.ForecastOf("Gear"));
        Assert.Equal(["total-column", "total-row"], plant.Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void Returns_for_longer_periods_than_demand_are_spread_over_them()
    {
        var plant = ReadPlant.WithForecast(
            "item,from,to,demand,returns\nGear,2027-01-04,2027-01-10,70,\nGear,2027-01-04,2027-01-24,,30"
        );

        Assert.Equal("2027-01-04..2027-01-10 70/10, 2027-01-11..2027-01-24 /20", plant.ForecastOf("Gear"));
    }

    [Fact]
    public void Each_buyer_has_its_own_demand_and_returns_need_no_buyer()
    {
        var plant = ReadPlant.WithForecast("item,buyer,kind,2027-W01\nPump,north,,70\nPump,South,,35\nPump,,returns,7");

        var pump = plant.Items["Pump"].Scenario;
        string[] expected = ["2027-01-04..2027-01-10 70/", "2027-01-04..2027-01-10 35/"];
        Assert.Equal(expected, pump.Buyers!.Select(buyer => ReadPlant.Describe(buyer.Forecast)));
        Assert.Equal("2027-01-04..2027-01-10 /7", plant.ForecastOf("Pump"));
    }

    [Theory]
    [InlineData("Gear,,2027-01-04,2027-01-10,many", "Gear", "row 3: demand is 'many', which is not a number.")]
    [InlineData("Gear,,2027-01-04,2027-01-10,-5", "Gear", "row 3: demand is '-5', which is negative.")]
    [InlineData("Gear,,2027-01-04,2027-01-10,5/day", "Gear", "row 3: demand is '5/day', which is not a plain")]
    [InlineData("Gear,,2027-01-04,2027-01-10,1,234", "Gear", "row 3: The row has 6 cells")]
    [InlineData("Gear,,2027-02-30,2027-03-10,5", "Gear", "row 3: from is '2027-02-30', which is no day")]
    [InlineData("Gear,,2027-01-10,2027-01-04,5", "Gear", "row 3: to is '2027-01-04', which is before 2027-01-10.")]
    [InlineData("Gear,,3/4/2027,2027-05-01,5", "Gear", "'3/4/2027' could be 2027-04-03 or 2027-03-04.")]
    [InlineData("007,,2027-01-10,2027-01-16,5", "007", "row 3: the demand for 2027-01-10..2027-01-16 overlaps")]
    [InlineData("Pump,East,2027-01-04,2027-01-10,5", "Pump", "row 3: buyer is 'East'")]
    [InlineData("Pump,,2027-01-04,2027-01-10,5", "Pump", "row 3: the row names no buyer")]
    public void A_bad_row_refuses_only_its_item(string row, string item, string words)
    {
        var plant = ReadPlant.WithForecast($"item,buyer,from,to,demand\n007,,2027-01-04,2027-01-10,70\n{row}");

        plant.AssertRefusesOnly(item, words);
        Assert.StartsWith("forecast.csv, row 3: ", plant.Refused[item], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("item,1/2/2027,1/3/2027\nGear,1,2", "ambiguous-date")]
    [InlineData("item,Jan 26,Jan 27\nGear,1,2", "ambiguous-period")]
    [InlineData("item,Jan 4,Jan 11\nGear,1,2", "invalid-period")]
    [InlineData("item,2027-W52,2027-W53\nGear,1,2", "invalid-period")]
    [InlineData("item,2027-01-04,2027-01-18\nGear,1,2", "unclear-periods")]
    [InlineData("item,2027-01-04,2027-01-05,2027-01-12,2027-01-19\nGear,1,2,3,4", "unclear-periods")]
    [InlineData("item,week,demand per day\nGear,2027-W01,1", "missing-column")]
    [InlineData("week,demand\n2027-W01,1", "missing-column")]
    [InlineData("item,week,demand,Demand\nGear,2027-W01,1,2", "column-twice")]
    [InlineData("one,two\n1,2", "no-known-columns")]
    public void A_table_whose_periods_are_in_doubt_is_refused_with_a_remedy(string text, string code)
    {
        var problem = Assert.Throws<UnreadableException>(() => ReadPlant.WithForecast(text)).Diagnostics[0];

        Assert.Equal(code, problem.Code);
        Assert.StartsWith("forecast.csv", problem.Message, StringComparison.Ordinal);
        Assert.NotEmpty(problem.Remedies);
    }

    [Theory]
    [InlineData("item,2027-W01\n7,70", "row 2: '7' is not among the items, so the row is not used. If '007' is meant")]
    [InlineData("item,KW01\nGear,70", "'KW01' has no year, and is taken as 2027-01-04..2027-01-10.")]
    [InlineData("item,2027-01-08,2027-01-11\nGear,1,2", "each date is taken as one day")]
    [InlineData("item,2027-01-10,2027-01-17\nGear,1,2", "2027-01-10 is a Sunday")]
    [InlineData("item,2026-W01\nGear,70", "the forecast ends on 2026-01-04")]
    [InlineData("item,region,2027-W01\nGear,EU,70", "the column 'region' is not used")]
    public void What_is_assumed_or_left_out_is_named(string text, string words)
    {
        var plant = ReadPlant.WithForecast(text);

        Assert.Empty(plant.Refused);
        Assert.Contains(words, Assert.Single(plant.Warnings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Gear,2027-01-04,1\nGear,2027-01-12,1\nGear,2027-01-19,1", "are not a day, a week or a month apart")]
    [InlineData("Gear,2027-01-04,1\nGear,1/11/2027,1", "'1/11/2027' could be")]
    public void Dates_that_are_in_doubt_refuse_only_their_item(string rows, string words)
    {
        var plant = ReadPlant.WithForecast($"item,date,demand\n007,2027-01-04,70\n007,2027-01-11,140\n{rows}");

        plant.AssertRefusesOnly("Gear", words);
        Assert.Equal(TwoWeeks, plant.ForecastOf("007"));
    }

    [Fact]
    public void The_days_of_one_item_do_not_hide_the_weeks_of_another()
    {
        var days = Enumerable.Range(4, 8).Select(day => $"\nGear,2027-01-{day},10");

        var plant = ReadPlant.WithForecast(
            $"item,date,demand\n007,2027-01-04,70\n007,2027-01-11,140{string.Concat(days)}"
        );

        Assert.Equal(TwoWeeks, plant.ForecastOf("007"));
        Assert.StartsWith("2027-01-04..2027-01-04 10/", plant.ForecastOf("Gear"), StringComparison.Ordinal);
        Assert.Equal("mixed-periods", Assert.Single(plant.Warnings).Code);
    }

    [Fact]
    public void A_name_that_two_items_have_is_given_to_neither()
    {
        var items = ReadPlant.Text("items.csv", $"{Tool.Header}\na,{Tool.Values}\na,{Tool.Values}");
        var plant = ReadPlant.Of(new() { Forecast = ReadPlant.Text("forecast.csv", "item,2027-W01\na,70") }, items);

        Assert.Empty(plant.Items);
        plant.AssertRefusesOnly("a", "several items have that name");
    }

    [Fact]
    public void A_table_past_the_limit_is_refused()
    {
        string wide = "item,2027-W01" + new string(',', 2000);

        var refusal = Assert.Throws<UnreadableException>(() => ReadPlant.WithForecast(wide));

        Assert.Equal("table-too-large", refusal.Diagnostics[0].Code);
    }
}
