using ClosedXML.Excel;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;
using static Lotwise.Tests.Workspaces.Exchange.Imports;

namespace Lotwise.Tests.Workspaces.Exchange;

public sealed class OwnWorkbookTests
{
    private const string Items = $"Parts list\nitem,demand,{Costs},remark\nGear,1000,3200,400,25,4,5";
    private const string Orders = "Open POs\nPO #,item,quantity,Qty received,Due date\nP1,Gear,50,20,2027-01-08";

    [Fact]
    public void UnknownHeadersUnderATitleAreShownAmongSeveralSheets()
    {
        var request = Workbook(Orders, "Master\nOur plant\n\nTeil,Name,Menge,Takt\n1,a,2,3", "Notes\na,b,c,d,e");

        var import = PlantImport.Prepare(Empty, request);

        Assert.Equal(["Teil", "Name", "Menge", "Takt"], import.Columns.Select(column => column.Header).Take(4));
    }

    [Fact]
    public void EverySheetThatIsNotReadIsNamedWithAGuess()
    {
        var request = Workbook(Items, "Forecast\nitem,2027-01\nGear,90", Orders, "Notes\nCall Ann", "Blank");

        var import = PlantImport.Prepare(Empty, request);

        Assert.Equal([new("Open POs", PlantPart.Firm), new UnreadSheet("Notes", null)], import.UnreadSheets);
        Assert.Equal(2, import.Warnings.Codes().Count(code => code == "sheet-not-read"));
    }

    [Fact]
    public void AnExportedWorkbookHasNoSheetLeft()
    {
        var request = new ImportRequest("plant.xlsx", TwoItems.Export());

        Assert.Empty(PlantImport.Prepare(Empty, request).UnreadSheets);
        Assert.Empty(PlantImport.Prepare(TwoItems, request).UnreadSheets);
    }

    [Fact]
    public void AListOfOneEventReplacesOnlyThatKind()
    {
        var plant = TwoItems.After("item,event,end,quantity\nGear,run,2027-01-06,5\nGear,po,2027-01-07,6");

        var asked = PlantImport.Prepare(plant, Workbook(Orders));
        var import = PlantImport.Prepare(plant, AsMaterialOrders(Workbook(Orders)));

        Assert.Equal(new(Given: null, "material_order"), asked.Event);
        Assert.Equal(
            ["run|5", "material_order|50"],
            plant.With(import.Changes).Show(PlantTable.Firm, "event", "quantity")
        );
        Assert.Contains("received-not-used", import.Warnings.Codes());
    }

    [Fact]
    public void OrdersThatOnlyNameMaterialsChangeNothing()
    {
        var import = PlantImport.Prepare(TwoItems, AsMaterialOrders(Request("Material,qty,due\nCoil,5,2027-01-08")));

        Assert.Equal(["orders-without-items"], import.Problems.Codes());
        Assert.Empty(import.Changes);
    }

    [Theory]
    [InlineData("1.150")]
    [InlineData("many")]
    public void AnUnreadableStockKeepsTheOldOne(string stock)
    {
        var import = TwoItems.Prepare($"item;buyer_stock_on_hand;vendor_stock_on_hand\nGear;{stock};7");

        var stocks = TwoItems
            .With(import.Changes)
            .Show(PlantTable.Items, "buyer_stock_on_hand", "vendor_stock_on_hand");
        Assert.Equal("10|7", stocks[0]);
        Assert.Equal("vendor_stock_on_hand", Assert.Single(import.GivenStocks).Column);
        Assert.Contains("old-values-kept", import.Warnings.Codes());
    }

    [Theory]
    [InlineData("item;event;end;quantity\nGear;run;2027-01-06;", "5", "1.150")]
    [InlineData("item;event;quantity;end\nGear;run;5;", "2027-01-06", "soon")]
    [InlineData("line;working_days\nPress;", "mon-fri", "often")]
    public void AnUnreadableCellOfAnotherTableKeepsTheOldOne(string start, string good, string bad)
    {
        var import = TwoItems.After(start + good).Prepare(start + bad);

        Assert.Empty(import.Changes);
        Assert.Contains("old-values-kept", import.Warnings.Codes());
    }

    [Fact]
    public void AFormulaWithoutAResultOnlyMattersWhereItIsUsed()
    {
        string total = "Total,=SUM(B2:B3),=C2,=D2,=E2,=F2,=G2";
        var request = Workbook($"{Items},=1+1\nAxle,=B2*2,3200,400,25,4,5\n{total}");

        var import = PlantImport.Prepare(Empty, request with { Options = new() { MayCalculate = false } });

        Assert.Equal(["Gear", "Axle"], Empty.With(import.Changes).Show(PlantTable.Items, "item"));
        Assert.Contains("formula in B3", Assert.Single(import.Problems).Problem.ToString(), StringComparison.Ordinal);
    }

    private static ImportRequest AsMaterialOrders(ImportRequest request) =>
        request with
        {
            Options = new() { Settings = ["event=material_order"] },
        };

    /// <summary>Each sheet is its name, and then its rows with commas between the cells.</summary>
    private static ImportRequest Workbook(params string[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (string[] lines in sheets.Select(sheet => sheet.Split('\n')))
        {
            var sheet = workbook.AddWorksheet(lines[0]);
            for (int row = 1; row < lines.Length; row++)
            {
                foreach (var (column, text) in lines[row].Split(',').Index())
                {
                    Fill(sheet.Cell(row, column + 1), text);
                }
            }
        }

        using var output = new MemoryStream();
        workbook.SaveAs(output);
        return new("own.xlsx", output.ToArray());
    }

    private static void Fill(IXLCell cell, string text)
    {
        if (text.StartsWith('='))
        {
            cell.FormulaA1 = text;
        }
        else
        {
            cell.Value = text;
        }
    }
}
