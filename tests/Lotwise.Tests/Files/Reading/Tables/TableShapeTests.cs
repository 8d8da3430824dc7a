using Lotwise.Files.Reading;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Tables of items that are framed, grouped, turned around, or have a header on two rows.</summary>
public class TableShapeTests
{
    private const string Bars = "item|D|P|S1|Ob|hv|hb";
    private const string BarValues = "1000|3200|400|25|4|5";
    private const string Twice = "2000,6400,800,50,8,10";
    private const string Other = "500,9000,100,30,2,3";

    [Theory]
    // Markdown with a total and a footnote
    [InlineData(
        $"""
            |{Bars}|
            |:--|-:|-:|-:|-:|-:|-:|
            |a|{BarValues}|
            |**Total**|1000||||||

            As of May
            """
    )]
    // psql
    [InlineData(
        $"""
             {Bars}
            ----+---+---
             a |{BarValues}
            (1 row)

            """
    )]
    // MySQL
    [InlineData(
        $"""
            +--+--+
            |{Bars}|
            +==+==+
            |a|{BarValues}|
            +--+--+
            1 row in set (0.00 sec)
            """
    )]
    // SAP, with its header again on a second page
    [InlineData(
        $"""
            List 1
            -----
            | |{Bars}|
            |---|
            | |a|{BarValues}|
            List 2
            | |{Bars}|
            |**||1000||||||
            """
    )]
    // Box-drawing characters
    [InlineData(
        """
            ┌──┬──┐
            │item│D│P│S1│Ob│hv│hb│
            ├──┼──┤
            │a│1000│3200│400│25│4│5│
            └──┴──┘
            """
    )]
    // sqlcmd, which lines columns up with spaces
    [InlineData(
        """
            item D    P    S1  Ob hv hb
            ---- ---- ---- --- -- -- --
            a    1000 3200 400 25  4  5

            (1 rows affected)
            """
    )]
    // A header on two rows
    [InlineData(
        $"""
            Item,Demand,Production,Setup,Shipment,Vendor holding,Buyer holding
            ,,rate,cost,cost,cost,cost
            a,{Values}
            """
    )]
    // A heading over two columns
    [InlineData(
        $"""
            ,,,,,Holding cost,
            Item,Demand,Production rate,Setup cost,Shipment cost,Vendor,Buyer
            a,{Values}
            """
    )]
    // Headings and a unit on two rows
    [InlineData(
        """
            Item,Demand,P,Costs,,Holding cost,
            ,per quarter,,Setup,Shipment,Vendor,Buyer
            a,250,3200,400,25,4,5
            """
    )]
    // Headers of several lines
    [InlineData("item,\"Demand\n(per quarter)\",P,\"Setup\r\ncost\",Ob,hv,hb\na,250,3200,400,25,4,5")]
    // A field on each row
    [InlineData(
        """
            item;a
            D;1.000
            P;3.200
            S1;400
            Ob;25
            hv;4,0
            hb;5
            """
    )]
    // The same with a title, units, notes and a section
    [InlineData(
        """
            Case

            Name,Unit,Value,Note
            Item,,a
            Demand,per quarter,250,2027
            Costs
            P,,3200
            S1,€,400
            Ob,,25
            hv,-,4
            hb,,5
            """
    )]
    // The same in Markdown
    [InlineData(
        """
            |Field|Value|
            |---|---|
            |item|a|
            |D|1000|
            |P|3200|
            |S1|400|
            |Ob|25|
            |hv|4|
            |hb|5|
            """
    )]
    public void A_table_of_any_shape_gives_its_one_item(string table)
    {
        Assert.Equal(ReadAll($"{Header}\na,{Values}"), ReadAll(table));
    }

    [Fact]
    public void Each_column_of_a_form_is_an_item_and_is_named_by_its_number()
    {
        const string Form = """
            Field,a,b,Note
            D,1000,x,new
            P,3200,3200
            S1,400,400
            Ob,25,25
            hv,4,4
            hb,5,5
            """;

        var ran = Solve(Form, "--format", "csv");

        Assert.Equal(["a optimal", "b invalid"], ran.Csv.Select(row => $"{row["item"]} {row["status"]}"));
        Expect.Says(ran.Errors, "column 3: demand is 'x'", "no part in the plan: 'Note'");
    }

    [Fact]
    public void A_sheet_may_have_a_field_on_each_row()
    {
        var cover = ReadPlant.SheetOf("Cover", "item\nSee the next sheet");
        var form = ReadPlant.SheetOf("Case", "Field,Value\nitem,a\nD,1000\nP,3200\nS1,400\nOb,25\nhv,4\nhb,5");

        var plant = ReadPlant.Of(new(), ReadPlant.Workbook("case.xlsx", cover, form));

        Assert.Equal(ReadAll($"{Header}\na,{Values}")[0], plant.Items["a"].Scenario);
    }

    [Theory]
    [InlineData("Field,Value,Unit\nD,1,thousands\nP,3200\nS1,400")]
    [InlineData($"Item,Demand,P,S1,Ob,Holding cost,\n,thousands,,,,Vendor,Buyer\na,{Values}")]
    public void An_unknown_unit_is_refused_in_any_shape(string table)
    {
        var ran = Solve(table);

        Assert.Equal(2, ran.Code);
        Expect.Says(ran.Errors, "thousands", "not understood for demand");
    }

    [Theory]
    [InlineData($"G,{Twice}\na,{Values}\nb,{Values}\nH,{Other}\nc,{Other}", "a b c", "'G' in row 2 and 'H' in row 5")]
    [InlineData($"a,{Values}\nb,{Values}\nG,{Twice}\nc,{Other}\nH,{Other}", "a b c", "'G' in row 4 and 'H' in row 6")]
    [InlineData(
        $"All (3),2500,,,,,\nG (2),2000,,,,,\na,{Values}\nb,{Values}\nH (1),500,,,,,\nc,{Other}",
        "a b c",
        "'All (3)'"
    )]
    [InlineData($"G (2),,,,,,\na,{Values}\nb,{Values}\nFamily: H,,,,,,\nc,{Other}", "a b c", "'Family: H' in row 5")]
    [InlineData($"G (1),{Values}\na,{Values}\nH (1),{Other}\nb,{Other}", "a b", "'H (1)' in row 4")]
    [InlineData($"Total,{Twice}\na,{Values}\nb,{Values}", "a b", "'Total' in row 2")]
    [InlineData($"M(1),{Values}\na,{Values}", "M(1) a", "may be a group is planned as an item: 'M(1)'")]
    public void Rows_of_groups_are_left_out_and_named(string rows, string items, string note)
    {
        var ran = Solve($"{Header}\n{rows}", "--format", "csv");

        Assert.Equal(0, ran.Code);
        Assert.Equal(items.Split(' '), ran.Csv.Select(row => row["item"]));
        Expect.Says(ran.Errors, note);
    }

    [Theory]
    [InlineData($"a,2000,3200,400,25,4,5\nb,{Values}\nc,{Values}")]
    [InlineData($"Bolt (1),{Values}\nBolt (2),{Values}\nBolt (10),{Values}")]
    [InlineData($"a,{Values}\nb,{Values}\nc,{Values}")]
    public void Items_that_only_resemble_groups_are_planned_without_a_word(string rows)
    {
        var ran = Solve($"{Header}\n{rows}", "--format", "csv");

        Assert.Equal(3, ran.Csv.Count);
        Assert.StartsWith("3 items: 3 proven optimal.", ran.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_may_be_longer_than_the_rows_that_are_read_ahead()
    {
        string items = string.Concat(Enumerable.Range(0, 1500).Select(index => $"a{index},{Values}\n"));

        var scenarios = ReadAll($"{Header}\nG (1500),1500000,,,,,\n{items}H (1),{Other}\nb,{Other}");

        Assert.Equal(1501, scenarios.Count);
    }

    [Fact]
    public void A_name_that_repeats_far_down_is_named()
    {
        string items = string.Concat(Enumerable.Range(0, 1500).Select(index => $"a{index},{Values}\n"));
        List<Diagnostic> warnings = [];

        var input = Input.Read(ReadPlant.Text("f", $"{Header}\n{items}a7,{Values}").Stream, "f", new(), warnings.Add);

        Assert.Equal(1501, input.Rows.Count());
        Expect.Says(Assert.Single(warnings).Message, "'a7' in row 1502");
    }

    [Theory]
    [InlineData($"7,{Values},\"Sizes:\n4, 5, 6, 8, 10, 12, 16, 20\"", 1, "")]
    [InlineData($"7,{Values},\"Sizes:\n4,5,6,8,10,12,16,20\"", 1, "several lines are read as one cell")]
    [InlineData($"a,{Values},\"new\nb,{Values},pipe 5\"", 2, "not closed")]
    public void Lines_in_quotes_are_one_cell_unless_each_is_a_row(string rows, int items, string note)
    {
        var ran = Solve($"{Header},note\n{rows}", "--format", "csv");

        Assert.Equal(items, ran.Csv.Count);
        Expect.Says(ran.Errors, note);
    }

    [Theory]
    [InlineData(
        "-1,234.5",
        "\u22121,234.5",
        "\u20131234.5",
        "- 1234.5",
        "\uFF0D1234.5",
        "▲1,234.5",
        "\u221212345e\u22121"
    )]
    [InlineData("1234.5-", "1.234,50-", "1234.5 -", "1234.5\u2212", "1.234,50- pcs", "1234,5- €", "1234,5 €-")]
    [InlineData("(1,234.5)", "( 1234.5 )", "($1,234.50)", "$ (1,234.50)", "(1234.5) pcs", "(1234.5 pcs)", "(1234,5) €")]
    public void A_negative_number_is_read_in_any_spelling(params string[] spellings)
    {
        Assert.All(spellings, text => Assert.Equal(-1234.5, NumberStyle.Usual.Read(text).Value));
    }

    [Theory]
    [InlineData("Duration per unit", null)]
    [InlineData("Price per unit", null)]
    [InlineData("Material", null)]
    [InlineData("Material cost", null)]
    [InlineData("Demand class", null)]
    [InlineData("Demand ID", null)]
    [InlineData("Production date", null)]
    [InlineData("Production lead time", null)]
    [InlineData("Buyer stock value", null)]
    [InlineData("max_material_order", null)]
    [InlineData("MinCycleTime", null)]
    [InlineData("cycle_time", null)]
    [InlineData("Max stock", "max_buyer_stock")]
    [InlineData("Minimum stock level", "min_buyer_stock")]
    [InlineData("Supplier lead time (days)", "material_lead_time")]
    [InlineData("Average monthly demand", "demand")]
    [InlineData("max_shipmnet", "max_shipment")]
    public void A_hint_names_the_same_quantity_or_none(string header, string? field)
    {
        var forColumn = FieldNames.Misspelt(header, Fields.All) ?? FieldNames.Resembled(header, Fields.All);

        Assert.Equal(field, forColumn?.Name);
        Assert.Equal(field, FieldNames.Unknown(header).Values.GetValueOrDefault("suggestion"));
    }
}
