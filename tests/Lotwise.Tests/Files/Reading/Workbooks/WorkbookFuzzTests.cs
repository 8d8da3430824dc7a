using System.Globalization;
using System.Text;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Tests.Web;

namespace Lotwise.Tests.Files;

/// <summary>Every damaged workbook ends in rows or in a diagnostic, within bounded memory.</summary>
public class WorkbookFuzzTests
{
    private const long MostAllocatedBytes = 300_000_000;

    private static readonly string[] Numbers =
    [
        "0",
        "-1",
        "2001",
        "65536",
        "2147483647",
        "99999999999",
        "1e308",
        "NaN",
        "",
    ];

    /// <summary>The variable LOTWISE_FUZZ_ROUNDS asks for a wider run.</summary>
    private static int Rounds =>
        int.Parse(Environment.GetEnvironmentVariable("LOTWISE_FUZZ_ROUNDS") ?? "150", CultureInfo.InvariantCulture);

    [Theory]
    [InlineData("workbooks/every-format.xlsx")]
    [InlineData("workbooks/every-format.xls")]
    [InlineData("workbooks/every-format.xlsb")]
    [InlineData("workbooks/every-format.ods")]
    [InlineData("workbooks/every-format.xml")]
    [InlineData("workbooks/excel-95.xls")]
    [InlineData("workbooks/long-texts.xls")]
    [InlineData("holidays-iso-cell.xlsx")]
    [InlineData("html-saved-as.xls")]
    public void A_damaged_workbook_is_read_or_refused(string name)
    {
        byte[] whole = File.ReadAllBytes(Upload.Case(name));
        var parts = whole is [(byte)'P', (byte)'K', ..] ? ZipParts.Unpack(whole) : null;
        int refused = 0;
        for (int seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            byte[] file = parts is null || seed % 10 == 0 ? Damage(whole, random) : DamagePart(parts, random);
            long before = GC.GetAllocatedBytesForCurrentThread();

            var error = Record.Exception(() => ReadEverySheet(file));

            Assert.True(error is null or UnreadableException, $"Seed {seed}: {error}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostAllocatedBytes, $"Seed {seed}");
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Fact]
    public void Any_format_shows_any_number_and_keeps_it()
    {
        string[] pieces =
        [
            .. "0 0 # ? . , % ; \" \\ _ * [ ] [h] [>5] [$€-407] [Red] E+ / @ General h m d k - ( 7".Split(' '),
            " ",
        ];
        double[] values = [0, 1, -1, 0.0625, 123, 1234.5, -1e300, 1e14, 1e-300, 2_958_464.9999999, double.NaN];
        var random = new Random(1);
        for (int round = 0; round < 20 * Rounds; round++)
        {
            string code = string.Concat(random.GetItems(pieces, random.Next(1, 10)));
            double value = values[random.Next(values.Length)];
            object? kept = null;

            var error = Record.Exception(() => kept = CellFormat.Parse(code).Show(value).Stored?.Value);

            Assert.True(error is null && (kept is DateTime || value.Equals(kept)), $"{code} with {value}: {error}");
        }
    }

    private static void ReadEverySheet(byte[] file)
    {
        using var stream = new MemoryStream(file);
        byte[] start = Input.Start(stream);
        if (!WorkbookFile.IsWorkbook(start))
        {
            return;
        }

        var workbook = WorkbookFile.Open(start, stream, "file", new() { MayCalculate = false }, _ => { });
        foreach (var reader in workbook.Sheets.Select(sheet => new SheetReader(workbook, sheet)))
        {
            List<Row> rows = [.. reader.Start(), .. reader.Rows()];
            Assert.All(rows, row => Assert.InRange(row.Cells.Length, 1, Table.MostColumns));
        }
    }

    private static byte[] DamagePart(Dictionary<string, byte[]> parts, Random random)
    {
        // Most damage goes to the parts that hold cells and formats.
        string[] names = [.. parts.Keys.Where(name => random.Next(8) == 0 || HoldsCells(name))];
        string chosen = names[random.Next(names.Length)];
        return ZipParts.Pack(new(parts) { [chosen] = Damage(parts[chosen], random) });
    }

    private static bool HoldsCells(string part) => part.Split('/')[^1] is ['s' or 'w' or 'c', _, not 't', ..];

    private static byte[] Damage(byte[] whole, Random random)
    {
        List<byte> bytes = [.. whole];
        for (int left = random.Next(1, 4); left > 0 && bytes.Count > 0; left--)
        {
            int place = random.Next(bytes.Count);
            int length = Math.Min(random.Next(1, 40), bytes.Count - place);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(place, length);
                    break;
                case 1:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(place, length));
                    break;
                case 2 or 3:
                    ReplaceNextDigit(bytes, place, Numbers[random.Next(Numbers.Length)]);
                    break;
                case 4:
                    bytes[place] = byte.MaxValue;
                    break;
                default:
                    bytes[place] = (byte)random.Next(random.Next(2) == 0 ? 16 : 256);
                    break;
            }
        }

        return [.. bytes];
    }

    private static void ReplaceNextDigit(List<byte> bytes, int from, string number)
    {
        int place = bytes.FindIndex(from, each => char.IsAsciiDigit((char)each));
        if (place >= 0)
        {
            bytes.RemoveAt(place);
            bytes.InsertRange(place, Encoding.ASCII.GetBytes(number));
        }
    }
}
