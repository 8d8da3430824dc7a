using System.Text;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Files;

/// <summary>Random items that are saved in random ways read back as they were. Broken files end in a message.</summary>
public class ReaderPropertyTests
{
    /// <summary>The first bytes tell a workbook from text, so they are left whole.</summary>
    private const int SignatureBytes = 4;

    private const int Unreadable = 2;

    [Fact]
    public void A_table_reads_back_however_it_is_saved()
    {
        foreach (var draw in Draw.Times(400))
        {
            var items = RandomFiles.Items(draw);
            var file = RandomFiles.Text(draw, items);
            Encoding[] encodings =
            [
                new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                TextSource.Named("windows-1252"),
            ];

            var readBack = ReadBack(file, draw.Pick(encodings));

            Assert.True(items.SequenceEqual(readBack), file.Text);
        }
    }

    [Fact]
    public void A_workbook_reads_back_however_it_is_laid_out()
    {
        foreach (var draw in Draw.Times(40))
        {
            var items = RandomFiles.Items(draw);

            Assert.Equal(items, Tool.ReadAll(RandomFiles.Workbook(draw, items)));
        }
    }

    [Fact]
    public void A_file_with_broken_bytes_ends_in_a_message_and_a_workbook_is_never_misread()
    {
        var first = new Draw(1);
        byte[] workbook = RandomFiles.Workbook(first, RandomFiles.Items(first));
        byte[] table = File.ReadAllBytes(Tool.Example("catalogue.csv"));
        string outputWhenWhole = Tool.Pipe(workbook, ["solve", "--format", "csv"]).Output;
        foreach (var draw in Draw.Times(400))
        {
            bool isWorkbook = draw.Chance(0.75);
            byte[] broken = Break(draw, isWorkbook ? workbook : table);

            var ran = Tool.Pipe(broken, ["solve", "--format", "csv", "--work-limit", "1000"]);

            if (ran.Code == Unreadable)
            {
                Assert.Contains("standard input", ran.Errors, StringComparison.Ordinal);
            }
            else if (isWorkbook)
            {
                Assert.Equal(outputWhenWhole, ran.Output);
            }
        }
    }

    private static IEnumerable<Scenario?> ReadBack(RandomFiles.TextFile file, Encoding encoding)
    {
        // A comma-separated file needs telling that its points group thousands.
        bool needsTelling = file.Delimiter == ',' && file.DecimalMark == ",";
        var options = new ReadOptions { DecimalMark = needsTelling ? ',' : null };

        var stream = new MemoryStream([.. encoding.GetPreamble(), .. encoding.GetBytes(file.Text)]);
        var input = Input.Read(stream, "file", options, warn: _ => { });
        var reader = new ScenarioReader(input.Columns);
        return input.Rows.Select(row => reader.Read(row, out _));
    }

    /// <summary>A copy with one byte changed, and sometimes cut short as well.</summary>
    private static byte[] Break(Draw draw, byte[] file)
    {
        byte[] bytes = [.. file];
        int index = draw.Whole(SignatureBytes, bytes.Length - 1);
        bytes[index] ^= (byte)draw.Whole(1, byte.MaxValue);
        return draw.Chance(0.1) ? bytes[..draw.Whole(SignatureBytes, bytes.Length)] : bytes;
    }
}
