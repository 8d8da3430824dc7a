using Lotwise.Model;

namespace Lotwise.Tests.Model;

public class DiagnosticTests
{
    private static readonly Diagnostic TooSlow = new Diagnostic("too-slow", $"{Fields.ProductionRate} is {900}.")
        .About(Fields.ProductionRate)
        .WithValue("needed", 1000.0)
        .WithValue("absent", null)
        .WithRemedy($"Lower {Fields.Demand}.");

    [Fact]
    public void A_message_is_the_problem_and_then_its_remedies() =>
        Assert.Equal("production_rate is 900. Lower demand.", TooSlow.Message);

    [Fact]
    public void A_field_that_only_a_remedy_names_is_not_at_fault()
    {
        Assert.Equal([Fields.ProductionRate], TooSlow.Fields);
        Assert.Equal([Fields.ProductionRate, Fields.Demand], TooSlow.ToPhrase().Terms);
        Assert.Equal(["needed"], TooSlow.Values.Keys);
    }

    [Fact]
    public void A_front_end_renames_the_terms_but_never_a_users_text()
    {
        string itemName = "demand";
        Phrase phrase = $"Item '{itemName}' has no {Fields.Demand}.";

        Assert.Equal("Item 'demand' has no DEMAND.", phrase.ToString(term => term.Name.ToUpperInvariant()));
    }

    [Fact]
    public void A_list_reads_as_it_is_spoken()
    {
        Assert.Equal("a", Phrase.List([$"a"], "or").ToString());
        Assert.Equal("a, b or c", Phrase.List([$"a", $"b", $"c"], "or").ToString());
    }

    [Fact]
    public void A_result_without_a_plan_says_why_as_data()
    {
        var result = Planner.Solve(Examples.ClosedLoop with { ReturnsHoldingCost = null });
        var diagnostic = Assert.Single(result.Diagnostics);

        Assert.Equal("missing-field", diagnostic.Code);
        Assert.Equal([Fields.ReturnsHoldingCost], diagnostic.Fields);
        Assert.Equal(result.Message, diagnostic.Message);
    }
}
