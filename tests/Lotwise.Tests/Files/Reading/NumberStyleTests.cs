using System.Globalization;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Files;

/// <summary>Numbers as people and spreadsheets write them, with either decimal mark.</summary>
public class NumberStyleTests
{
    private static NumberStyle UnknownStyle => new(Mark: null, PointIsUsual: false);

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
        Assert.Equal(new Typed(value), UnknownStyle.Read(text));

    [Fact]
    public void Plain_digits_are_read_as_the_nearest_double()
    {
        var random = new Random(1);
        for (int sample = 0; sample < 100_000; sample++)
        {
            string digits = random.GetString("0123456789", random.Next(1, 19));
            string text = digits.Insert(random.Next(digits.Length + 1), ".");
            Assert.Equal(double.Parse(digits, CultureInfo.InvariantCulture), NumberStyle.Usual.Read(digits).Value);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), NumberStyle.Usual.Read(text).Value);
        }
    }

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
        Expect.Says(UnknownStyle.Read(text).Problem?.ToString(), why);

    [Theory]
    [InlineData("2.000", "4,5")]
    [InlineData("2,000", "4.5")]
    public void Other_numbers_of_the_file_settle_the_mark(string twoThousand, string other)
    {
        var style = NumberStyle.Of([twoThousand, other], pointIsUsual: false);

        Assert.Equal(2000, style.Read(twoThousand).Value);
    }

    [Theory]
    [InlineData("1.125", "1.125")]
    [InlineData("4.5", "2.000")]
    public void Where_a_point_is_usual_a_stray_comma_leaves_the_mark_open(string withPoint, string ambiguous)
    {
        var style = NumberStyle.Of([withPoint, "4,5"], pointIsUsual: true);

        Assert.NotNull(style.Read(ambiguous).Problem);
    }

    [Fact]
    public void A_number_with_another_mark_than_the_files_is_refused()
    {
        var style = new NumberStyle(Mark: '.', PointIsUsual: false);

        Expect.Says(style.Read("4,5").Problem?.ToString(), "decimal mark is a point");
    }
}
