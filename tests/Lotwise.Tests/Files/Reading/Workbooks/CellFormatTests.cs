using Lotwise.Files.Reading.Workbooks;

namespace Lotwise.Tests.Files;

/// <summary>What a number means in a number format.</summary>
public class CellFormatTests
{
    [Theory]
    [InlineData("0.0_%", 0.25, "0.25")]
    [InlineData("0.0*%", 0.25, "0.25")]
    [InlineData("0%", 0.075, "7.5%")]
    [InlineData("0\\%", 20, "20 %")]
    [InlineData("0.0%\" p.a.\"", 0.2, "20% p.a.")]
    [InlineData("0\";\"0%", 0.2, "20%")]
    [InlineData("0\" d\"", 2.5, "2.5 d")]
    [InlineData("General\\ \\d", 3, "3 d")]
    [InlineData("0 days", 3, "3 days")]
    [InlineData("#,##0\" Stk\"", 1200, "1200 Stk")]
    [InlineData("[$€-407] #,##0.00\"/week\"", 1.125, "1.125 /week")]
    [InlineData("#,##0.00\\ \"kr.\"", 1.125, "1.125")]
    [InlineData("\"R\"\\ #,##0.00", 12, "12")]
    [InlineData("_(\"$\"* #,##0_);_(\"$\"* \\(#,##0\\);_(\"$\"* \"-\"??_);_(@_)", -40, "-40")]
    [InlineData("_(\"$\"* #,##0_);_(\"$\"* \\(#,##0\\);_(\"$\"* \"-\"??_);_(@_)", 0, "0")]
    [InlineData("0\" pcs\";(0\" pcs\")", -40, "-40 pcs")]
    [InlineData("[=1]0\" day\";0\" weeks\"", 1, "1 day")]
    [InlineData("[=1]0\" day\";0\" weeks\"", 2, "2 weeks")]
    [InlineData("[>=1000000]0.0,,\"M\";[>=1000]0.0,\"K\";0", 1_234_567, "1234567")]
    [InlineData("[>=1000000]0.0,,\"M\";[>=1000]0.0,\"K\";0", 1234, "1234")]
    [InlineData("[Red]", 5, "5")]
    [InlineData("0.00E+00", 1234, "1234")]
    [InlineData("# ?/?", 1.5, "1.5")]
    [InlineData("# ?/4", 1.5, "1.5")]
    [InlineData("# ??/16", 1.5, "1.5")]
    [InlineData("#\\ ###\\ ##0", 1234.5, "1234.5")]
    [InlineData("h:mm", 0.0625, "1.5 hours")]
    [InlineData("[$-409]h:mm AM/PM;@", 0.5, "12 hours")]
    [InlineData("[h]:mm", 2, "48 hours")]
    [InlineData("[mm]:ss.00", 0.0625, "1.5 hours")]
    [InlineData("[h]\" working hours\"", 0.25, "6 working hours")]
    public void A_number_keeps_its_digits_and_gains_the_unit_that_is_shown(string code, double value, string exact)
    {
        var cell = CellFormat.Parse(code).Show(value);

        Assert.Equal(exact, cell.Stored?.Exact);
        Assert.Null(cell.OtherShown);
    }

    [Theory]
    [InlineData("\"R\"0000", 12, "R0012")]
    [InlineData("000000", 1.5, "1.5")]
    [InlineData("#,##0", 1234, "1234")]
    [InlineData("0", 1234567890123456, "1234567890123456")]
    [InlineData("[<=9999999]###-####;(###) ###-####", 1234567, "123-4567")]
    [InlineData("\"Yes\";;\"No\"", 0, "No")]
    [InlineData("h:mm", 0.0625, "1:30")]
    [InlineData("mmm-yy", 46388, "2027-01-01")]
    [InlineData("d/m/yy h:mm", 46388.333333, "2027-01-01 08:00:00")]
    [InlineData("hh:mm", 46388.5, "2027-01-01 12:00:00")]
    public void A_cell_has_the_text_of_its_code_time_or_date(string code, double value, string text) =>
        Assert.Equal(text, CellFormat.Parse(code).Show(value).Text);

    [Theory]
    [InlineData("#,##0,", 5000, "5")]
    [InlineData("0;0", -40, "40")]
    [InlineData(";;;", 7, "")]
    [InlineData("h:mm", 1.5, "12:00")]
    public void A_format_that_hides_a_size_or_a_sign_is_noticed(string code, double value, string shown) =>
        Assert.Equal(shown, CellFormat.Parse(code).Show(value).OtherShown);

    [Fact]
    public void The_1904_system_moves_dates_but_not_times()
    {
        Assert.Equal("2027-01-01", CellFormat.Parse("yyyy-mm-dd", isFrom1904: true).Show(44926).Text);
        Assert.Equal("1:30", CellFormat.Parse("h:mm", isFrom1904: true).Show(0.0625).Text);
    }

    [Theory]
    [InlineData("General", "2027-03-03", "2027-03-03")]
    [InlineData("yyyy-mm-dd", "2027-03-03T23:30:00Z", "2027-03-03 23:30:00")]
    [InlineData("h:mm", "01:30:00", "1:30")]
    [InlineData("h:mm", "1899-12-31T01:30:00.000", "1:30")]
    [InlineData("[h]:mm", "1900-01-02T00:00:00.000", "48:00")]
    [InlineData("General", "PT36H00M00S", "36:00")]
    public void A_date_or_a_time_may_be_held_as_a_text_of_ISO_8601(string code, string held, string text) =>
        Assert.Equal(text, CellFormat.Parse(code).ShowIso(held).Text);

    [Fact]
    public void A_text_gains_the_words_of_its_format() =>
        Assert.Equal("PN-7a", CellFormat.Parse("0;0;0;\"PN-\"@").ShowText("7a").Text);

    [Theory]
    [InlineData("PN_x00000041_", "PN_x00000041_")]
    [InlineData("a_x0041_b", "aAb")]
    [InlineData("a_x005F_x0041_b", "a_x0041_b")]
    public void Only_an_escape_of_four_digits_stands_for_a_character(string held, string text) =>
        Assert.Equal(text, WorkbookXml.Unescaped(held));
}
