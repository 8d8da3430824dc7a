using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;
using Lotwise.Web.Views;

namespace Lotwise.Web;

/// <summary>Pages that are one file, and open without a network.</summary>
public static class Documents
{
    /// <summary>The items in a report's overview, the items whose studies a page shows, and the points of a sweep on a page.</summary>
    public const int MostListed = 50_000,
        MostStudied = 30,
        MostPoints = 40_000;

    public static string[] StudyFormats => [.. Writers.PlanFormats, "html"];

    public static IResultWriter ForStudy(string format, Stream output, Input items, StudyFormat study) =>
        format != "html"
            ? Writers.ForStudy(format, output, items, study)
            : new KeptResults(MostStudied, (outcomes, _) =>
                Html.Write<StudyPage>(
                    output,
                    new()
                    {
                        [nameof(StudyPage.Title)] = study.Name,
                        [nameof(StudyPage.Items)] = outcomes.Select(outcome => new ItemModel(outcome)).ToArray(),
                    }
                )
            );

    /// <param name="output">Where to write.</param>
    /// <param name="items">The input.</param>
    /// <param name="inFull">Runs the studies of an item that gets a section of its own.</param>
    /// <param name="cancellation">Stops them.</param>
    public static IResultWriter ForReport(
        Stream output,
        Input items,
        JobRunner inFull,
        CancellationToken cancellation
    ) =>
        new KeptResults(MostListed, (outcomes, tally) =>
            WriteReport(output, new(items.Name, outcomes, tally), item =>
                inFull.Run(item.Row, item.Index, cancellation)
            )
        );

    private static void WriteReport(Stream output, Catalogue catalogue, Func<Outcome, Outcome> inFull)
    {
        var chosen = catalogue
            .Items.Where(item => item.Outcome.Result.HasPlan || catalogue.Items.Count == 1)
            .OrderBy(item => item.Attention is null)
            .ThenByDescending(item => item.Outcome.Result.Cost)
            .Take(MostStudied)
            .OrderBy(item => item.Outcome.Index);
        ItemModel[] sections = [.. chosen.Select(item => new ItemModel(inFull(item.Outcome)))];
        Html.Write<ReportPage>(
            output,
            new() { [nameof(ReportPage.Catalogue)] = catalogue, [nameof(ReportPage.Sections)] = sections }
        );
    }
}
