using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;
using Lotwise.Studies;
using Lotwise.Web;

namespace Lotwise.Cli.Commands;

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
        vary = this.Texts(
            "--vary",
            "field=values",
            "A range such as returns=400..1100:100, a list such as setup_cost=50,200,800, or demand=+-20%. Repeatable."
        );
        by = this.Text(
            "--by",
            "PERCENT",
            "Without --vary: how far each input is lowered and raised. The default is 20%."
        );
    }

    public override string MoreHelp => InputOptions.FieldHelp;

    public override int Run(Call call)
    {
        var fields = VariedField.Read(
            call.Get(vary) ?? [],
            Output.Format(call) == "html" ? Documents.MostPoints : SweepRules.MostPoints
        );
        Call.Refuse(
            fields.Length > 0 && call.Get(by) is not null,
            "--by is for the ranking, without --vary. To vary a field around its value, write it as in demand=+-10%."
        );
        double change = VariedField.Change(call.Get(by));
        var items = Input.Read(
            call,
            fields.Where(each => each.Field.Required).Select(each => each.First).OfType<string>()
        );
        return fields.Length == 0
            ? Run(call, items, new(items, Search.Read(call), new SensitivityJob(change)), new SensitivityFormat())
            : Run(
                call,
                items,
                new(items, Search.Read(call), new SweepJob(fields)),
                new SweepFormat([.. fields.Select(each => each.Field)])
            );
    }
}
