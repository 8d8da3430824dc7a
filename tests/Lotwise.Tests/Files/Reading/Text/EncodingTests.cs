using System.Text;
using Lotwise.Files.Reading;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Tables in other encodings than UTF-8.</summary>
public class EncodingTests
{
    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Unicode_encodings_are_recognised(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] mark = withMark ? encoding.GetPreamble() : [];
        byte[] table = encoding.GetBytes($"{Header}\nZahnräder,{Values}");

        var result = SolveBytes([.. mark, .. table]).Csv[0];

        Assert.Equal("Zahnräder", result["item"]);
        Assert.Equal("optimal", result["status"]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(12_000)]
    public void Western_text_is_read_with_a_warning_wherever_it_first_shows(int plainRows)
    {
        string plain = string.Concat(Enumerable.Repeat($"plain,{Values}\n", plainRows));
        string table = $"{Header}\n{plain}Größe für Zahnräder,1000,3200,400 €,25,4,5";

        var ran = SolveBytes(TextSource.Named("windows-1252").GetBytes(table));

        Assert.Equal(0, ran.Code);
        Assert.Equal("Größe für Zahnräder", ran.Csv[^1]["item"]);
        Expect.Says(ran.Errors, "read as windows-1252", "--encoding");
    }

    [Fact]
    public void Another_code_page_is_not_guessed()
    {
        byte[] table = TextSource.Named("windows-1251").GetBytes($"{Header}\nШестерня,{Values}\nplain,{Values}");

        var unnamed = SolveBytes(table);
        var named = SolveBytes(table, "--encoding", "windows-1251");

        Expect.Says(unnamed.Csv[0]["message"], "row 2", "--encoding");
        Assert.Equal("optimal", unnamed.Csv[1]["status"]);
        Assert.Equal("Шестерня", named.Csv[0]["item"]);
        Assert.Equal(0, named.Code);
    }

    private static Ran SolveBytes(byte[] file, params string[] options) =>
        Pipe(file, ["solve", "--format", "csv", .. options]);
}
