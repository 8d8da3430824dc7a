using System.Globalization;
using System.Text;
using Lotwise.Files.Writing;

namespace Lotwise.Tests.Files;

/// <summary>The quick way to a number's digits gives exactly the text that .NET does.</summary>
public class ShortestDigitsTests
{
    private const int Samples = 200_000;

    [Fact]
    public void Computed_numbers_of_any_size_are_written_as_by_dotnet()
    {
        var random = new Random(1);
        for (int sample = 0; sample < Samples; sample++)
        {
            double number = Math.Pow(10, (24 * random.NextDouble()) - 7);
            AssertAsByDotnet(number);
            AssertAsByDotnet(-number);
        }
    }

    [Fact]
    public void Short_decimals_and_their_neighbours_are_written_as_by_dotnet()
    {
        var random = new Random(2);
        for (int sample = 0; sample < Samples; sample++)
        {
            long digits = random.NextInt64((long)Math.Pow(10, random.Next(1, 17)));
            AssertWithNeighbours(digits / Math.Pow(10, random.Next(20)));
        }
    }

    [Fact]
    public void Binary_fractions_which_may_lie_halfway_between_decimals_are_written_as_by_dotnet()
    {
        var random = new Random(3);
        for (int sample = 0; sample < Samples; sample++)
        {
            long bits = random.NextInt64(1L << random.Next(1, 54));
            AssertWithNeighbours(Math.ScaleB(bits, -random.Next(40)));
        }
    }

    [Fact]
    public void Powers_of_two_and_ten_and_their_neighbours_are_written_as_by_dotnet()
    {
        for (int exponent = -70; exponent <= 70; exponent++)
        {
            AssertWithNeighbours(Math.ScaleB(1, exponent));
            AssertWithNeighbours(Math.Pow(10, exponent));
        }
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.MinValue)]
    [InlineData(double.Epsilon)]
    public void Extremes_are_written_as_by_dotnet(double number) => AssertAsByDotnet(number);

    [Fact]
    public void Zero_has_no_sign() => Assert.Equal("0", TextOf(double.NegativeZero));

    private static void AssertWithNeighbours(double number)
    {
        AssertAsByDotnet(Math.BitDecrement(number));
        AssertAsByDotnet(number);
        AssertAsByDotnet(Math.BitIncrement(number));
    }

    private static void AssertAsByDotnet(double number) =>
        Assert.Equal(number.ToString(CultureInfo.InvariantCulture), TextOf(number));

    private static string TextOf(double number)
    {
        Span<byte> room = stackalloc byte[ShortestDigits.MostBytes];
        int length = ShortestDigits.Write(number, room);
        return Encoding.UTF8.GetString(room[..length]);
    }
}
