using System.Text;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Model;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>What is wrong with a table is data: a code, the place, and options and fields as terms.</summary>
public class TableDiagnosticTests
{
    private const string FileName = "items.csv";

    [Theory]
    [InlineData($"\"a,{Values}\nb,{Values}", "unclosed-quote")]
    [InlineData($"a,{Values},5", "too-many-cells")]
    public void A_bad_row_has_a_code_and_a_place(string rows, string code)
    {
        var problem = Read($"{Header}\n{rows}").Preview[0].Problem;

        Assert.NotNull(problem);
        Assert.Equal(code, problem.Code);
        Assert.Equal(FileName, problem.Values["file"]);
        Assert.Equal(2, problem.Values["row"]);
    }

    [Fact]
    public void Each_misspelt_column_is_a_diagnostic_with_its_options_and_field_as_terms()
    {
        var error = Assert.Throws<UnreadableException>(() => Read($"{Header},retruns,max_buyer_stok"));

        Assert.Equal(["retruns", "max_buyer_stok"], error.Diagnostics.Select(problem => problem.Values["column"]));
        Assert.All(error.Diagnostics, problem => Assert.Equal("misspelt-column", problem.Code));
        Assert.Equal([Fields.Returns, OptionName.Map, OptionName.Ignore], error.Diagnostics[0].ToPhrase().Terms);
    }

    private static Input Read(string table)
    {
        var stream = new MemoryStream(Encoding.UTF8.GetBytes(table));
        return Input.Read(stream, FileName, new ReadOptions(), warn: _ => { });
    }
}
