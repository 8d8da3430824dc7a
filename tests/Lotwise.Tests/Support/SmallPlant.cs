using Lotwise.Workspaces.Data;

namespace Lotwise.Tests.Support;

/// <summary>A plant for the tests of grids, which is planned in no time. Its item B has two buyers.</summary>
public static class SmallPlant
{
    public const string FirstWeek = "2027-01-04..2027-01-10";
    public const string SecondWeek = "2027-01-11..2027-01-17";

    private const string Chain = "production_rate=9000;setup_cost=100;vendor_holding_cost=4";
    private const string Sales = "demand=1000;shipment_cost=25;buyer_holding_cost=5;buyer_stock_on_hand=200";

    public static TestWorkspace Create()
    {
        var test = new TestWorkspace();
        test.Change(editor =>
        {
            editor.SetSetting(Columns.Until, "3 weeks");
            editor.Add(PlantTable.Items, Cells($"item=A;description=Axle;line=Press;{Chain};{Sales}"));
            editor.Add(PlantTable.Items, Cells($"item=B;description=Bolt;line=Lathe;buyer=North;{Chain};{Sales}"));
            editor.Add(PlantTable.Items, Cells($"item=B;buyer=South;{Sales}"));
            editor.Add(PlantTable.Forecast, Cells($"item=A;{FirstWeek}=20;{SecondWeek}=21.125"));
            editor.Add(PlantTable.Forecast, Cells($"item=B;buyer=South;{FirstWeek}=30"));
            editor.Add(PlantTable.Firm, Cells("item=A;event=run;start=2027-01-12 08:00;quantity=1500.125"));
            editor.Add(PlantTable.Lines, Cells("line=Press;working_days=mon-fri"));
            editor.Add(PlantTable.Holidays, Cells("from=2027-03-26;to=2027-03-29;name=Easter"));
            editor.Add(PlantTable.Mappings, Cells("header=Part;field=item"));
        });
        return test;
    }

    /// <summary>The cells in a text such as "item=A;demand=5".</summary>
    public static Dictionary<string, string> Cells(string text) =>
        text.Split(';').Select(cell => cell.Split('=')).ToDictionary(cell => cell[0], cell => cell[1]);
}
