using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Reading;
using Lotwise.Jobs;
using Lotwise.Studies;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

/// <summary>
/// <c>lotwise sweep</c> runs the <see cref="SweepJob"/> or, with no field to vary, the <see cref="SensitivityJob"/>.
/// </summary>
internal sealed class SweepCommand : StudyCommand
{
    private readonly Option<string[]> vary;
    private readonly Option<string?> by;

    public SweepCommand()
        : base(
            "sweep",
            "Solves over ranges of values and tells where the plan changes, or ranks the inputs by their effect."
        )
    {
        vary = this.AddRepeatable(
            "--vary",
            "field=values",
            "A range such as returns=400..1100:100, a list such as setup_cost=50,200,800, or demand=+-20%. Repeatable."
        );
        by = this.AddText(
            "--by",
            "PERCENT",
            "Without --vary: how far each input is lowered and raised. The default is 20%."
        );
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Invocation invocation)
    {
        int mostPoints = Output.GetFormat(invocation) == "html" ? Documents.MostPoints : SweepRules.MostPoints;
        var fields = VariedField.Read(invocation.GetAll(vary), mostPoints);
        string? rankingChange = invocation.Get(by);
        if (fields.Length > 0 && rankingChange is not null)
        {
            throw UsageError.Of(
                "ranking-change-with-sweep",
                $"--by is for the ranking, without --vary.",
                $"To vary a field around its value, write it as in demand=+-10%."
            );
        }

        var job = SweepJob.OrRanking(fields, rankingChange);
        var items = Input.Read(invocation, FirstValuesOfRequired(fields));
        return RunStudy(invocation, items, job);
    }

    /// <summary>The input need not have a required field that is varied. Its first value then stands in.</summary>
    private static IEnumerable<string> FirstValuesOfRequired(IEnumerable<VariedField> fields)
    {
        foreach (var varied in fields)
        {
            if (varied.Field.IsRequired && varied.First is { } setting)
            {
                yield return setting;
            }
        }
    }
}
