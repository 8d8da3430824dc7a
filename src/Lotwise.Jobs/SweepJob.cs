using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>Solves an item at every combination of some fields' values.</summary>
/// <param name="fields">The fields and their values. There is at least one.</param>
public sealed class SweepJob(IReadOnlyList<VariedField> fields) : IStudyJob
{
    /// <summary>
    /// The job of a sweep: this one if there are fields to vary, and otherwise the ranking of inputs.
    /// </summary>
    /// <param name="fields">The fields to vary, if any.</param>
    /// <param name="rankingChange">How far a ranking changes each input, as it was typed; null for the default.</param>
    public static IStudyJob OrRanking(IReadOnlyList<VariedField> fields, string? rankingChange)
    {
        if (fields.Count > 0)
        {
            return new SweepJob(fields);
        }

        return new SensitivityJob(VariedField.Change(rankingChange));
    }

    /// <summary>The answer's result stands for the whole sweep. It has a plan only if every point does.</summary>
    public Answer Run(Item item)
    {
        List<Variation> variations = [];
        foreach (var field in fields)
        {
            var variation = field.For(item.Scenario, item.Reader.CalendarOf(item.Scenario.Line), out var problem);
            if (variation is null)
            {
                return new Answer(item.Invalid(problem!));
            }

            variations.Add(variation);
        }

        var sweep = item.CreateStudy().Sweep(variations);
        return new Answer(Summarise(sweep), Sweep: sweep);
    }

    /// <inheritdoc/>
    public StudyFormat CreateFormat() => new SweepFormat([.. fields.Select(varied => varied.Field)]);

    /// <summary>The result of the first point without a plan or, if all have one, that of the middle point.</summary>
    private static Result Summarise(Sweep sweep)
    {
        var points = sweep.Points;
        var unplanned = points.Where(point => !point.Result.HasPlan).ToList();
        if (unplanned.Count == 0)
        {
            return points[points.Count / 2].Result;
        }

        string share = $"{Words.Count(unplanned.Count)} of {Words.Count(points.Count, "point", "points")}";
        string prefix = unplanned.Count == 1 ? $"{share} has no plan: " : $"{share} have no plan. The first: ";
        var first = unplanned[0].Result;
        return first with { Diagnostics = first.Diagnostics.WithPrefix(prefix) };
    }
}
