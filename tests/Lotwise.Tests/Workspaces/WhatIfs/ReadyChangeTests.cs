using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.WhatIfs;

namespace Lotwise.Tests.Workspaces.WhatIfs;

public sealed class ReadyChangeTests : IDisposable
{
    private const string Demand = "demand";
    private const string LeadTime = "material_lead_time";

    private static readonly SaturdayShift January = new(new(6, 0), new(14, 0), new(2027, 1, 1), new(2027, 1, 31));

    private readonly TestWorkspace test = SmallPlant.Create();

    public static TheoryData<IReadyChange, string> Refused =>
        new()
        {
            { new DemandChange(-100), "invalid-percentage" },
            { new DemandChange(0), "nothing-to-change" },
            {
                new DemandChange(5) { Buyer = "West" },
                "nothing-to-change"
            },
            {
                new DemandChange(5) { Item = "Z" },
                "unknown-item"
            },
            { new LateSupplier(0), "invalid-delay" },
            { new LateSupplier(7), "nothing-to-change" },
            { January with { Line = "Mill" }, "unknown-line" },
            { January with { Closes = January.Opens }, "shift-without-hours" },
            { January with { Until = new(2027, 1, 8) }, "no-saturday" },
            { January with { Until = DateOnly.MaxValue }, "shift-too-long" },
        };

    public void Dispose() => test.Dispose();

    [Theory]
    [InlineData("1000", "1100")]
    [InlineData("19/week", "20.9/week")]
    [InlineData("4 per working day", "4.4 per working day")]
    public void Demand_changes_in_the_rate_and_the_forecast_and_keeps_its_unit(string before, string after)
    {
        test.Edit("A", Demand, before);
        test.Change(editor =>
            editor.Add(PlantTable.Forecast, SmallPlant.Cells($"item=A;kind=returns;{SmallPlant.FirstWeek}=5"))
        );

        var whatIf = Make(new DemandChange(10) { Line = "press" });

        var item = whatIf.Now.Item("A");
        Assert.Equal(after, item.Shared(Demand));
        Assert.Equal(["22", "5"], item.Forecast.Select(row => row[SmallPlant.FirstWeek]));
        Assert.Equal(["Demand of A: 10% more", "Forecast of A: 10% more"], WordsOf(whatIf));
        Assert.Equal(before, test.Now.Item("A").Shared(Demand));
    }

    [Fact]
    public void The_demand_of_one_buyer_changes_alone()
    {
        var whatIf = Make(new DemandChange(-50) { Buyer = "South" });

        Assert.Equal("50% less demand for South", whatIf.Name);
        Assert.Equal(["1000", "500"], whatIf.Now.Item("B").Rows.Select(row => row[Demand]));
        Assert.Equal(["Demand of B for South: 50% less", "Forecast of B for South: 50% less"], WordsOf(whatIf));
    }

    [Fact]
    public void A_Saturday_shift_adds_working_time_but_not_on_a_holiday_and_leaves_the_rates()
    {
        test.Change(editor => editor.Add(PlantTable.Holidays, SmallPlant.Cells("from=2027-01-16")));

        var whatIf = Make(January with { Opens = new(22, 0), Closes = new(6, 0) });

        Assert.Equal(["Overtime of Press, Lathe: 3 more shifts, from 2027-01-09 to 2027-01-30"], WordsOf(whatIf));
        foreach (var (line, before) in whatIf.Now.Plant.Lines.Zip(test.Now.Plant.Lines))
        {
            var calendar = line.Reading.Calendar;
            Assert.Equal([9, 23, 30], calendar.Overtime.Select(period => period.Start.Day));
            Assert.All(calendar.Overtime, period => Assert.Equal(TimeSpan.FromHours(8), period.End - period.Start));
            Assert.Equal(before.Reading.Calendar.MinutesPerWeek, calendar.MinutesPerWeek);
        }
    }

    [Theory]
    [InlineData("", "7 days")]
    [InlineData("2 weeks", "21 days")]
    [InlineData("10 working days", "15 working days")]
    [InlineData("4 working hours", "44 working hours")]
    public void A_late_supplier_delays_the_open_orders_and_the_lead_time_on_its_clock(string before, string after)
    {
        const string Order = "item=A;event=material_order;quantity=900";
        int rowId = test.Now.Item("A").Rows[0].Id;
        test.Change(editor =>
        {
            string material = $"material_order_cost=50;material_holding_cost=1;{LeadTime}={before}";
            editor.Set(PlantTable.Items, rowId, SmallPlant.Cells(material));
            editor.Add(PlantTable.Firm, SmallPlant.Cells($"{Order};end=2027-01-05"));
            editor.Add(PlantTable.Firm, SmallPlant.Cells($"{Order};end=2027-01-06 10:00"));
            editor.Add(PlantTable.Firm, SmallPlant.Cells($"{Order};end=2027-01-04;done=yes"));
        });

        var whatIf = Make(new LateSupplier(7));

        var item = whatIf.Now.Item("A");
        Assert.Equal(after, item.Shared(LeadTime));
        Assert.Equal(["", "2027-01-12", "2027-01-13 10:00", "2027-01-04"], item.Firm.Select(row => row[Columns.End]));
        Assert.Contains("Arrival of a firm material order of A: 7 days later", WordsOf(whatIf));
        Assert.Null(whatIf.Now.Item("B").Shared(LeadTime));
    }

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void A_change_that_cannot_be_made_leaves_no_what_if(IReadyChange change, string code)
    {
        var refusal = Assert.Throws<WorkspaceException>(() => Make(new DemandChange(10), change));

        Assert.Equal(code, refusal.Diagnostic.Code);
        Assert.Single(test.Folder.List());
    }

    [Fact]
    public void What_ifs_without_a_name_or_a_change_are_told_apart()
    {
        Assert.Equal("What if", Make().Name);
        Assert.Equal("What if (2)", Make().Name);
        Assert.Empty(Make().Describe());
    }

    private static List<string> WordsOf(WhatIfSnapshot whatIf) =>
        [
            .. whatIf
                .Describe()
                .Select(change => $"{change.Subject} of {string.Join(", ", change.Owners)}: {change.How}"),
        ];

    private WhatIfSnapshot Make(params IReadyChange[] changes) =>
        WhatIfSnapshot.Of(WhatIfCopy.Make(test.Folder, test.Workspace, name: null, changes));
}
