using System.Text.RegularExpressions;
using Lotwise.Model;
using static Lotwise.Tests.Planning.Schedules.ProblemPlants;

namespace Lotwise.Tests.Planning.Schedules;

/// <summary>The dates and numbers in a schedule's sentences are terms.</summary>
public sealed partial class ScheduleTermTests
{
    [Fact]
    public void No_digit_stands_outside_a_term_or_a_name() => Seeds.Check(20, HasDigitsOnlyInTerms);

    [Fact]
    public void A_term_has_the_value_that_it_shows()
    {
        var waiting = Axle with { BuyerStockOnHand = -1200.4, TransitTime = 2 / 7.0 };

        var terms = Scheduled(waiting).Problems.First(each => each.Kind == ProblemKind.Shortage).Cause.Terms.ToList();

        Assert.Contains(new NumberTerm(1200, "1,200"), terms);
        Assert.Contains(new DateTerm(Start, ShowsTime: false), terms);
        Assert.Contains(terms, term => term is DateTerm { ShowsTime: true } time && time.Time.Date == Start.AddDays(2));
    }

    private static bool HasDigitsOnlyInTerms(Draw draw)
    {
        var plant = PlantCase.Random(draw).Schedule();

        List<Diagnostic> diagnostics =
        [
            .. plant.Problems.Select(problem => problem.Diagnostic),
            .. plant.Items.SelectMany(item => item.Diagnostics),
            .. plant.Items.SelectMany(item => item.Events).Select(entry => entry.Diagnostic).OfType<Diagnostic>(),
        ];
        foreach (var diagnostic in diagnostics)
        {
            string words = diagnostic.ToPhrase().ToString(_ => "");
            Assert.DoesNotMatch("[0-9]", QuotedName().Replace(words, ""));
        }

        return plant.Problems.Any();
    }

    [GeneratedRegex("'[A-Za-z]+ ?[0-9]+'")]
    private static partial Regex QuotedName();
}
