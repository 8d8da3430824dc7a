using System.Text;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Model;

/// <summary>Names that differ only in Unicode form are the same wherever they are matched.</summary>
public class SameNameTests
{
    private const string Composed = "Caf\u00E9";
    private const string Decomposed = "Cafe\u0301";

    [Fact]
    public void Text_is_decomposed_as_the_platform_does_it()
    {
        // These ranges hold Latin, marks, Greek, Cyrillic, Devanagari, Vietnamese, kana and Hangul.
        Range[] scripts =
        [
            0x41..0x17F,
            0x300..0x34E,
            0x386..0x4FF,
            0x904..0x95F,
            0x1EA0..0x1FFC,
            0x3041..0x30FE,
            0xAC00..0xD7A3,
        ];
        foreach (var draw in Draw.Times(3000))
        {
            var ranges = Enumerable.Range(0, 8).Select(_ => draw.Pick(scripts));
            string text = string.Concat(ranges.Select(range => (char)draw.Whole(range.Start.Value, range.End.Value)));

            Assert.Equal(text.Normalize(NormalizationForm.FormD), SameName.Decompose(text));
        }
    }

    [Fact]
    public void An_accent_still_makes_another_name()
    {
        Assert.False(SameName.IgnoringCase.Equals(Composed, "Cafe"));
        Assert.False(SameName.WithCase.Equals(Composed, "CAFE\u0301"));
        Assert.True(SameName.IgnoringCase.Equals(Composed, "CAFE\u0301"));
    }

    [Fact]
    public void An_option_finds_an_item_and_a_header_in_the_other_form()
    {
        string table = $"{Composed},D,P,S1,Ob,hv,hb\n{Composed},{Values}\nb,{Values}";

        var ran = Solve(table, "--map", $"{Decomposed}=item", "--item", Decomposed, "--format", "json");

        Assert.Equal(Composed, Assert.Single(ran.Json.EnumerateArray()).GetProperty("item").GetString());
    }

    [Fact]
    public void A_buyer_in_both_forms_is_listed_twice()
    {
        var ran = Solve($"{Header},buyer\na,{Values},{Composed}\na,{Values},{Decomposed}", "--format", "csv");

        Expect.Says(ran.Csv[0]["message"], "twice");
    }

    [Fact]
    public void Items_share_a_line_that_is_named_in_both_forms()
    {
        string[] args =
        [
            "schedule",
            "-",
            "--start",
            "2027-01-04",
            "--until",
            "4 weeks",
            "--work-limit",
            "2000",
            "--format",
            "csv",
        ];
        string table = $"{Header},line,buyer_stock_on_hand\na,{Values},{Composed},9\nb,{Values},{Composed},9";

        var alike = Pipe(table, args);
        var mixed = Pipe(table[..^$"{Composed},9".Length] + $"{Decomposed},9", args);

        Assert.NotEmpty(alike.Csv);
        Assert.Equal(alike.Output, mixed.Output.Replace(Decomposed, Composed, StringComparison.Ordinal));
    }
}
