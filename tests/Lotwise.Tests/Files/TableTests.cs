using System.Text;
using Lotwise.Files.Reading;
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
        "Item\tDemand\tProduction Rate\tSETUP_COST\tShipmentCost\tHV\tbuyer-holding-cost\n007\t1 000\t3200\t$400\t25\t4\t5"
    )]
    [InlineData($"{Header},returns\n 007 , \"1,000.0\", 3200, 400, 25, 4, 5, ")]
    public void A_table_gives_the_same_result_however_it_is_saved(string table)
    {
        var ran = Solve(table, "--format", "json");
        var result = Assert.Single(ran.Json.EnumerateArray());

        Assert.Equal((0, "", "007"), (ran.Code, ran.Errors, result.GetProperty("item").GetString()));
        Expect.Close(Cost, result.GetProperty("cost").GetDouble());
    }

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_encodings_are_recognised(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var ran = Pipe(
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"{Header}\nZahnräder,{Values}")],
            ["solve", "--format", "csv"]
        );

        Assert.Equal(("Zahnräder", "optimal"), (ran.Csv[0]["item"], ran.Csv[0]["status"]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(12_000)]
    public void Western_text_is_read_with_a_warning_wherever_it_first_shows(int plainRows)
    {
        string table =
            $"{Header}\n{string.Concat(Enumerable.Repeat($"plain,{Values}\n", plainRows))}Größe für Zahnräder,1000,3200,400 €,25,4,5";
        var ran = Pipe(TextSource.Named("windows-1252").GetBytes(table), ["solve", "--format", "csv"]);

        Assert.Equal((0, "Größe für Zahnräder"), (ran.Code, ran.Csv[^1]["item"]));
        Expect.Says(ran.Errors, "read as windows-1252", "--encoding");
    }

    [Fact]
    public void Another_code_page_is_not_guessed()
    {
        byte[] table = TextSource.Named("windows-1251").GetBytes($"{Header}\nШестерня,{Values}\nplain,{Values}");
        var (unnamed, named) = (
            Pipe(table, ["solve", "--format", "csv"]),
            Pipe(table, ["solve", "--format", "csv", "--encoding", "windows-1251"])
        );

        Expect.Says(unnamed.Csv[0]["message"], "row 2", "--encoding");
        Assert.Equal(("optimal", "Шестерня", 0), (unnamed.Csv[1]["status"], named.Csv[0]["item"], named.Code));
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
        var ran = Solve(
            $"{Header}\n5\" pipe,{Values}\n\n{row}\n\"a, b\",{Values}\n\"two\nlines\",{Values}",
            "--format",
            "csv"
        );

        Assert.Equal(1, ran.Code);
        Assert.Equal(
            ["5\" pipe", "a, b", "two\nlines"],
            ran.Csv.Where(result => result["status"] == "optimal").Select(result => result["item"])
        );
        Expect.Says(ran.Csv[1]["message"], "standard input, row 4: ", problem);
        Expect.Says(ran.Errors, "row 4", problem, "4 items: 3 proven optimal");
    }

    [Theory]
    [InlineData("fix_batches", "is not a field")]
    public void A_column_that_was_meant_to_count_is_not_ignored(string column, string problem)
    {
        var ran = Solve($"{Header},{column}\na,{Values},100\nb,{Values},", "--format", "csv");

        Expect.Says(ran.Csv[0]["message"], column, problem);
        Assert.Equal("optimal", ran.Csv[1]["status"]);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("a,b\n1,2", "no header with field names")]
    [InlineData("D,P,S1,OB,HV,HB,R,R\n1,2,3,4,5,6,7,8", "r is returns and R is remanufacturing_rate")]
    [InlineData("demand,1\nproduction_rate,2\nsetup_cost,3\nshipment_cost,4", "down the first column")]
    [InlineData("PK\u0003\u0004", "damaged")]
    public void A_file_that_cannot_be_read_says_why(string text, string problem)
    {
        var ran = Solve(text);

        Assert.Equal((2, ""), (ran.Code, ran.Output));
        Expect.Says(ran.Errors, problem);
    }

    [Fact]
    public void A_column_that_resembles_a_missing_field_gets_a_warning() =>
        Expect.Says(
            Solve($"{Header},note,Raw material ordering cost\na,{Values},x,200").Errors,
            "'Raw material ordering cost'",
            "=material_order_cost"
        );

    [Theory]
    [InlineData("Total,3000,,,,,")]
    [InlineData("Grand total:,3000,6400,800,50,8,10")]
    [InlineData("Summe,,,,,,")]
    [InlineData(",3000,6400,800,50,8,10")]
    public void A_row_of_totals_is_left_out_and_named(string totals)
    {
        var ran = Solve($"{Header}\nTotal station,{Values}\nb,2000,3200,400,25,4,5\n{totals}", "--format", "csv");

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
        var ran = Solve(
            $"{Header}\n{string.Concat(Enumerable.Repeat($"a,1000,3200,400,25,{first},5\n", 1200))}b,1000,3200,400,25,{late},5",
            "--format",
            "csv"
        );

        Assert.Equal(1, ran.Code);
        Expect.Says(ran.Csv[^1]["message"], "row 1202", problem);
    }

    [Fact]
    public void Rows_under_a_different_header_are_not_read_under_the_first()
    {
        var ran = Solve(
            $"{Header}\na,{Values}\nitem,P,D,S1,Ob,hv,hb\nb,{Values}\n{Header}\nc,{Values}",
            "--format",
            "csv"
        );

        Assert.Equal(["optimal", "invalid", "optimal"], ran.Csv.Select(row => row["status"]));
        Expect.Says(ran.Csv[1]["message"], "header in row 3 differs");
    }

    [Fact]
    public void Decimal_commas_do_not_leak_into_the_output_or_past_a_setting()
    {
        const string European = "D;P;S1;Ob;hv;hb\n1.000;3.200;400;25;4,0;5";
        var again = Solve(Solve(European, "--format", "csv", "--set", "hv=4").Output, "--format", "json");

        Expect.Close(Cost, again.Json[0].GetProperty("cost").GetDouble());
        Expect.Says(Solve(European, "--set", "D=1.500").Output, "could be 1.5 or 1500");
    }

    [Fact]
    public void A_row_without_end_is_refused() =>
        Expect.Says(
            Solve($"{Header}\n\"{new string('x', 5_000_000)}").Errors,
            "row 2",
            "longer than 4,000,000 characters"
        );

    [Fact]
    public void Lower_and_upper_case_r_are_different_fields()
    {
        var ran = Solve(
            "D,P,S1,Ob,hv,hb,Ov,hrm,R,r,S2,hr\n2000,4000,200,100,3,4,200,2,2000,40%,250,1",
            "--format",
            "csv"
        );

        Assert.Equal(("RRRRMMM", "800"), (ran.Csv[0]["sequence"], ran.Csv[0]["remanufactured_rate"]));
    }

    [Fact]
    public void Other_columns_are_carried_through_and_stay_text()
    {
        var ran = Solve($"{Header},cost,note\n=1+1,{Values},-12.5,@SUM(A1);+x", "--format", "csv");

        Assert.StartsWith($"{Header},input_cost,note,status,cost,", ran.Output, StringComparison.Ordinal);
        Expect.Says(ran.Output, $"'=1+1,{Values},-12.5,\"'@SUM(A1);+x\",optimal");
    }

    [Fact]
    public void A_table_of_results_is_a_table_of_scenarios_again()
    {
        var first = Run("solve", Example("catalogue.csv"), "--format", "csv");
        var third = Solve(Solve(first.Output, "--format", "csv").Output, "--format", "csv");

        Assert.Equal(
            first.Csv.Select(row => (row["item"], row["cost"])),
            third.Csv.Select(row => (row["item"], row["cost"]))
        );
        Assert.Equal(first.Csv[0]["cost"], third.Csv[0]["input_input_cost"]);
    }
}
