using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Tables as people save and type them.</summary>
public class TableTests
{
    [Theory]
    [InlineData($"\uFEFF{Header}\r\n007,{Values}\r\n")]
    [InlineData($"{Header}\r007,{Values}")]
    [InlineData($"Plan for 2027\n\n{Header},,\n\n007,{Values},,\n,,,,\n# checked\n{Header},,\n")]
    [InlineData($"[draft] plan\n{Header}\n\"=\"\"007\"\"\",{Values}")]
    [InlineData("sep=;\nitem;D;P;S1;Ob;hv;hb\n007;1.000;3.200;400;25;4,0;5")]
    [InlineData(
        "Item\tDemand\tProduction Rate\tSETUP_COST\tShipmentCost\tHV\tbuyer-holding-cost\n"
            + "007\t1 000\t3200\t$400\t25\t4\t5"
    )]
    [InlineData($"{Header},returns\n 007 , \"1,000.0\", 3200, 400, 25, 4, 5, ")]
    public void A_table_gives_the_same_result_however_it_is_saved(string table)
    {
        var ran = Solve(table, "--format", "json");

        Assert.Equal(0, ran.Code);
        Assert.Empty(ran.Errors);
        var result = Assert.Single(ran.Json.EnumerateArray());
        Assert.Equal("007", result.GetProperty("item").GetString());
        Expect.Close(Cost, result.GetProperty("cost").GetDouble());
    }

    [Theory]
    [InlineData("x,,3200,400,25,4,5", "demand is missing")]
    [InlineData("x,-5,3200,400,25,4,5", "demand is '-5', which is negative. Enter a number above 0.")]
    [InlineData("x,1000,NaN,400,25,4,5", "production_rate is 'NaN', which is not a finite number")]
    [InlineData("x,1000,1e999,400,25,4,5", "not a finite number")]
    [InlineData("x,1000,3200,400,25%,4,5", "shipment_cost is '25%'")]
    [InlineData("x,\"1,000\",3200,400,25,4,5", "--decimal")]
    [InlineData("x,1000,900,400,25,4,5", "11.1% over capacity")]
    [InlineData("x,1000,3200,400,25,4,5,5", "8 cells and the header 7")]
    [InlineData($"\"x,{Values}", "quote is opened and not closed")]
    [InlineData("x,1000/fortnight,3200,400,25,4,5", "unit '/fortnight' is not understood")]
    [InlineData("x,1000,3200,400,25/unit,4,5", "unit '/unit' is not understood")]
    [InlineData("x,1000,3200,400,25,20%,5", "a percentage of new_unit_cost, which is not given")]
    public void A_bad_row_is_named_and_the_others_are_solved(string row, string problem)
    {
        string table = $"""
            {Header}
            5" pipe,{Values}

            {row}
            "a, b",{Values}
            "two
            lines",{Values}
            """;

        var ran = Solve(table, "--format", "csv");

        var solved = ran.Csv.Where(result => result["status"] == "optimal");
        Assert.Equal(1, ran.Code);
        Assert.Equal(["5\" pipe", "a, b", "two\nlines"], solved.Select(result => result["item"]));
        Expect.Says(ran.Csv[1]["message"], "standard input, row 4: ", problem);
        Expect.Says(ran.Errors, "row 4", problem, "4 items: 3 proven optimal");
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("a,b\n1,2", "no header with field names")]
    [InlineData("D,P,S1,OB,HV,HB,R,R\n1,2,3,4,5,6,7,8", "r is returns and R is remanufacturing_rate")]
    [InlineData("demand,1,000\nproduction_rate,2\nsetup_cost,3", "row 1: the row has 3 cells")]
    [InlineData("PK\u0003\u0004", "damaged")]
    public void A_file_that_cannot_be_read_says_why(string text, string problem)
    {
        var ran = Solve(text);

        Assert.Equal(2, ran.Code);
        Assert.Empty(ran.Output);
        Expect.Says(ran.Errors, problem);
    }

    [Theory]
    [InlineData("Total,3000,,,,,")]
    [InlineData("Grand total:,3000,6400,800,50,8,10")]
    [InlineData("Summe,,,,,,")]
    [InlineData(",3000,6400,800,50,8,10")]
    public void A_row_of_totals_is_left_out_and_named(string totals)
    {
        string table = $"""
            {Header}
            Total station,{Values}
            b,2000,3200,400,25,4,5
            {totals}
            """;

        var ran = Solve(table, "--format", "csv");

        Assert.Equal(0, ran.Code);
        Assert.Equal(["Total station", "b"], ran.Csv.Select(row => row["item"]));
        Expect.Says(ran.Errors, "row 4: it is a row of totals");
    }

    [Theory]
    [InlineData("4.5", "\"4,5\"", "decimal mark is a point")]
    [InlineData("4.125", "\"4,5\"", "rows above were read with a decimal point")]
    [InlineData("4", "\"1,200\"", "--decimal")]
    public void A_number_far_down_that_contradicts_the_first_rows_is_an_error(string first, string late, string problem)
    {
        // These are more rows than are read ahead to settle the decimal mark.
        string firstRows = string.Concat(Enumerable.Repeat($"a,1000,3200,400,25,{first},5\n", 1200));

        var ran = Solve($"{Header}\n{firstRows}b,1000,3200,400,25,{late},5", "--format", "csv");

        Assert.Equal(1, ran.Code);
        Expect.Says(ran.Csv[^1]["message"], "row 1202", problem);
    }

    [Fact]
    public void Rows_under_a_different_header_are_not_read_under_the_first()
    {
        const string Table = $"""
            {Header}
            a,{Values}
            item,P,D,S1,Ob,hv,hb
            b,{Values}
            {Header}
            c,{Values}
            """;

        var ran = Solve(Table, "--format", "csv");

        Assert.Equal(["optimal", "invalid", "optimal"], ran.Csv.Select(row => row["status"]));
        Expect.Says(ran.Csv[1]["message"], "header in row 3 differs");
    }

    [Fact]
    public void Decimal_commas_do_not_leak_into_the_output_or_past_a_setting()
    {
        const string European = "D;P;S1;Ob;hv;hb\n1.000;3.200;400;25;4,0;5";

        var first = Solve(European, "--format", "csv", "--set", "hv=4");
        var again = Solve(first.Output, "--format", "json");
        var withAmbiguousSetting = Solve(European, "--set", "D=1.500");

        Expect.Close(Cost, again.Json[0].GetProperty("cost").GetDouble());
        Expect.Says(withAmbiguousSetting.Output, "could be 1.5 or 1500");
    }

    [Fact]
    public void A_row_without_end_is_refused()
    {
        string endless = "\"" + new string('x', 5_000_000);

        var ran = Solve($"{Header}\n{endless}");

        Expect.Says(ran.Errors, "row 2", "longer than 4,000,000 characters");
    }

    [Fact]
    public void Other_columns_are_carried_through_and_stay_text()
    {
        var ran = Solve($"{Header},cost,note\n=1+1,{Values},-12.5,@SUM(A1);+x", "--format", "csv");

        Assert.StartsWith($"{Header},input_cost,note,status,cost,", ran.Output, StringComparison.Ordinal);
        Expect.Says(ran.Output, $"'=1+1,{Values},-12.5,\"'@SUM(A1);+x\",optimal");
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_in_CSV_and_reads_back()
    {
        string[] names = ["=1+1", "+1", "-001", "@x", "-Infinity"];
        string rows = string.Concat(names.Select(name => $"{name},{Values}\n"));

        string output = Solve($"{Header}\n{rows}", "--format", "csv").Output;

        string[] itemLines = output.Split('\n')[1..^1];
        Assert.All(itemLines, line => Assert.StartsWith("'", line, StringComparison.Ordinal));
        Assert.Equal(names, ReadAll(output).Select(scenario => scenario.Item));
    }

    [Fact]
    public void A_table_of_results_is_a_table_of_scenarios_again()
    {
        var first = Run("solve", Example("catalogue.csv"), "--format", "csv");
        var second = Solve(first.Output, "--format", "csv");
        var third = Solve(second.Output, "--format", "csv");

        Assert.Equal(first.Csv.Select(row => row["item"]), third.Csv.Select(row => row["item"]));
        Assert.Equal(first.Csv.Select(row => row["cost"]), third.Csv.Select(row => row["cost"]));
        Assert.Equal(first.Csv[0]["cost"], third.Csv[0]["input_input_cost"]);
    }
}
