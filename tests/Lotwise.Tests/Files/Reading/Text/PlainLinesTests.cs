using Lotwise.Files.Reading;

namespace Lotwise.Tests.Files;

/// <summary>Lines without quotes are split without the parser, and must give the rows that it gives.</summary>
public class PlainLinesTests
{
    private static readonly string[] PlainPieces = ["a", "1.5", "é", " ", "\t", ",", ",", ";", "#", "\n", "\r\n"];

    private static readonly string[] OtherPieces = ["\"", "\"x,\ny\"", "\r", new('x', 5000)];

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void Random_texts_give_the_rows_of_the_parser(char delimiter)
    {
        var random = new Random(delimiter);
        for (int sample = 0; sample < 600; sample++)
        {
            string text = RandomText(random, pieces: sample % 20 == 0 ? 8000 : random.Next(12));

            // A quote in the first line leaves all of the text to the parser.
            var parsed = CsvRecords.Read(new StringReader("\"a\"\n" + text), delimiter, headerRow: 1).Skip(1);
            var split = CsvRecords.Read(new StringReader("a\n" + text), delimiter, headerRow: 1).Skip(1);

            Assert.Equal(parsed.Select(Describe), split.Select(Describe));
        }
    }

    private static string RandomText(Random random, int pieces)
    {
        string[] chosen = random.GetItems(PlainPieces, pieces);
        if (pieces > 0 && random.Next(2) == 0)
        {
            chosen[random.Next(pieces)] = OtherPieces[random.Next(OtherPieces.Length)];
        }

        return string.Concat(chosen);
    }

    private static string Describe(Row row) => $"{row.Number} {row.Problem?.Code} [{string.Join("][", row.Cells)}]";
}
