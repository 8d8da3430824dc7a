using Lotwise.Files.Reading;

namespace Lotwise.Tests.Files;

public class NumberTests
{
    [Theory]
    [InlineData("1234.5", 1234.5)]
    [InlineData("1234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u202F234,5", 1234.5)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("12,34,567", 1234567)]
    [InlineData("0,125", 0.125)]
    [InlineData("$1,234.50", 1234.5)]
    [InlineData("4,50 €", 4.5)]
    [InlineData("EUR 12,-", 12)]
    [InlineData("R$ 4,50", 4.5)]
    [InlineData("$.5", 0.5)]
    [InlineData("1,5E+3", 1500)]
    [InlineData("(4)", -4)]
    [InlineData("\u22124", -4)]
    [InlineData("２０００", 2000)]
    public void A_number_that_reads_in_one_way_only_needs_no_style(string text, double value) =>
        Assert.Equal(new Typed(value), new NumberStyle(null, false).Read(text));

    [Theory]
    [InlineData("1,234", "could be 1234 or 1.234")]
    [InlineData("2.000", "could be 2 or 2000")]
    [InlineData("1 2", "not a number")]
    [InlineData("1,2,3", "not a number")]
    [InlineData("1.2.3", "not a number")]
    [InlineData("about 12", "not a number")]
    [InlineData("#N/A", "not a number")]
    [InlineData("-", "not a number")]
    [InlineData("inf", "not a finite number")]
    public void Anything_else_is_refused(string text, string why) =>
        Expect.Says(new NumberStyle(null, false).Read(text).Problem?.ToString(), why);

    [Fact]
    public void Other_numbers_of_the_file_settle_the_mark()
    {
        Assert.Equal(2000, NumberStyle.Of(["2.000", "4,5"], pointIsUsual: false).Read("2.000").Value);
        Assert.NotNull(NumberStyle.Of(["1.125", "4,5"], pointIsUsual: true).Read("1.125").Problem);
        Assert.Equal(2000, NumberStyle.Of(["2,000", "4.5"], pointIsUsual: false).Read("2,000").Value);
        Assert.NotNull(NumberStyle.Of(["4.5", "4,5"], pointIsUsual: true).Read("2.000").Problem);
        Expect.Says(new NumberStyle('.', false).Read("4,5").Problem?.ToString(), "decimal mark is a point");
    }
}
