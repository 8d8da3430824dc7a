using Lotwise.Files;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Files;

/// <summary>Readers know the columns of results by a list, which must keep up with the writers.</summary>
public class ResultColumnNamesTests
{
    [Fact]
    public void The_names_are_those_that_a_table_of_results_adds_to_its_input()
    {
        const string InputHeader = $"buyer,{Header}";

        var ran = Solve($"{InputHeader}\nNorth,a,{Values}", "--format", "csv");

        var added = ran.Csv[0].Keys.Except(InputHeader.Split(','));
        Assert.Equal(added.Order(), ResultColumnNames.All.Order());
    }
}
