using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Studies;
using Lotwise.Jobs;

namespace Lotwise.Cli.Commands;

internal sealed class CompareCommand : StudyCommand
{
    private readonly Option<string?> only,
        against;
    private readonly Option<string[]> with;
    private readonly PlanOption plan;

    public CompareCommand()
        : base("compare", "Sets the best plan beside its alternatives, by component and by party.")
    {
        only = this.Text(
            "--only",
            "TOPICS",
            $"Some of {string.Join(", ", Topics.Words)}, with commas between them. The default is all that apply."
        );
        plan = new(
            this,
            "Compares the plan of a saved JSON result with the best. So does a scenario with fix_ fields."
        );
        against = this.Text(
            "--against",
            "FILE",
            "Compares a second scenario. In a list, each item gets the one with its name."
        );
        with = this.Texts(
            "--with",
            "field=value",
            "Compares a second scenario that differs in this field. Repeatable."
        );
    }

    public override int Run(Call call)
    {
        var (topics, plans, changes) = (
            call.Get(only) is { } text ? Topics.Read(text) : null,
            plan.Read(call),
            call.Get(with) ?? []
        );
        Call.Refuse(
            topics?.Contains(Topic.Scenario) == true && changes.Length == 0 && call.Get(against) is null,
            "--only scenario needs a second scenario. Add --against FILE, or --with field=value."
        );
        var items = Input.Read(call);
        var second =
            call.Get(against) is { } path
                ? (Jobs.Comparing.ISecondScenario)new Jobs.Comparing.ScenarioFromFile(
                    Files.Reading.Input.Read(
                        call.Open(path),
                        Call.NameOf(path),
                        Input.Options(call) with
                        {
                            Settings = changes,
                            Sheet = null,
                        },
                        call.Warn
                    )
                )
            : changes.Length > 0 ? new Jobs.Comparing.ChangedScenario(items, changes)
            : null;
        return Run(
            call,
            items,
            new(items, Search.Read(call), new CompareJob(topics, second)) { Plans = plans },
            new ComparisonFormat()
        );
    }
}
