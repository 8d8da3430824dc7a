using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;
using Lotwise.Web.Views;

namespace Lotwise.Web;

/// <summary>Writes pages that are one file, and open without a network.</summary>
public static class Documents
{
    /// <summary>The most items in a report's overview.</summary>
    public const int MostListed = 50_000;

    /// <summary>The most items whose studies a page shows.</summary>
    public const int MostStudied = 30;

    /// <summary>The most points of a sweep on a page.</summary>
    public const int MostPoints = 40_000;

    private const string PageFormat = "html";

    /// <summary>The formats in which a study can be written.</summary>
    public static string[] StudyFormats => [.. Writers.PlanFormats, PageFormat];

    /// <summary>A writer of a study, in any of the <see cref="StudyFormats"/>.</summary>
    public static IResultWriter ForStudy(string format, Stream output, Input items, StudyFormat study)
    {
        if (format != PageFormat)
        {
            return Writers.ForStudy(format, output, items, study);
        }

        return new KeptResults(MostStudied, (outcomes, _) => WriteStudy(output, study, outcomes));
    }

    /// <summary>A writer of a report: an overview of all items, and the most important of them in full.</summary>
    /// <param name="output">Where to write.</param>
    /// <param name="items">The input.</param>
    /// <param name="inFull">Runs the studies of an item that gets a section of its own.</param>
    /// <param name="plant">The schedule that the report begins with, or null.</param>
    /// <param name="cancellation">Stops those studies.</param>
    public static IResultWriter ForReport(
        Stream output,
        Input items,
        JobRunner inFull,
        PlantOutcome? plant,
        CancellationToken cancellation
    )
    {
        return new KeptResults(MostListed, WriteReport);

        void WriteReport(List<Outcome> outcomes, Tally tally)
        {
            var catalogue = new Catalogue(items.Name, outcomes, tally);
            var studied = MostImportant(catalogue).Select(outcome => inFull.RunOnSolved(outcome, cancellation));
            ItemModel[] sections = [.. studied.Select(outcome => new ItemModel(outcome))];
            Html.ForDocuments.Write<ReportPage>(
                output,
                new()
                {
                    [nameof(ReportPage.Catalogue)] = catalogue,
                    [nameof(ReportPage.Sections)] = sections,
                    [nameof(ReportPage.Plant)] = plant,
                }
            );
        }
    }

    private static void WriteStudy(Stream output, StudyFormat study, List<Outcome> outcomes)
    {
        ItemModel[] items = [.. outcomes.Select(outcome => new ItemModel(outcome))];
        Html.ForDocuments.Write<StudyPage>(
            output,
            new() { [nameof(StudyPage.Title)] = study.Name, [nameof(StudyPage.Items)] = items }
        );
    }

    /// <summary>The planned items that need attention or cost most, in the order of the input.</summary>
    private static IEnumerable<Outcome> MostImportant(Catalogue catalogue)
    {
        if (catalogue.Items is [var only])
        {
            return [only.Outcome];
        }

        var ranked = catalogue
            .Items.Where(item => item.Result.HasPlan)
            .OrderByDescending(item => item.NeedsAttention)
            .ThenByDescending(item => item.Result.Cost);
        return ranked.Take(MostStudied).Select(item => item.Outcome).OrderBy(outcome => outcome.Index);
    }
}
