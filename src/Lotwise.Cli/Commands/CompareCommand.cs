using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Jobs;
using Lotwise.Jobs.Comparing;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise compare</c> runs the <see cref="CompareJob"/>.</summary>
internal sealed class CompareCommand : StudyCommand
{
    private readonly Option<string?> only;
    private readonly PlanOption plan;
    private readonly Option<string?> against;
    private readonly Option<string[]> with;

    public CompareCommand()
        : base("compare", "Sets the best plan beside its alternatives, by component and by party.")
    {
        only = this.AddText(
            "--only",
            "TOPICS",
            $"Some of {string.Join(", ", Topics.Words)}, with commas between them. The default is all that apply."
        );
        plan = new PlanOption(
            this,
            "Compares the plan of a saved JSON result with the best. So does a scenario with fix_ fields."
        );
        against = this.AddText(
            "--against",
            "FILE",
            "Compares a second scenario. In a list, each item gets the one with its name."
        );
        with = this.AddRepeatable(
            "--with",
            "field=value",
            "Compares a second scenario that differs in this field. Repeatable."
        );
    }

    public override int Run(Invocation invocation)
    {
        var topics = invocation.Get(only) is { } text ? Topics.Read(text) : null;
        var plans = plan.Read(invocation);
        bool hasSecondScenario = invocation.Get(against) is not null || invocation.GetAll(with).Length > 0;
        if (topics is not null && topics.Contains(Topic.Scenario) && !hasSecondScenario)
        {
            throw UsageError.Of(
                "second-scenario-missing",
                $"--only scenario needs a second scenario.",
                $"Add --against FILE, or --with field=value."
            );
        }

        var items = Input.Read(invocation);
        var job = new CompareJob(topics, ReadSecondScenario(invocation, items));
        return RunStudy(invocation, items, job, plans);
    }

    private ISecondScenario? ReadSecondScenario(Invocation invocation, Input items)
    {
        string[] changes = invocation.GetAll(with);
        if (invocation.Get(against) is { } path)
        {
            // The other file is read as the first one is, but --set and --sheet are not meant for it.
            var options = Input.GetReadOptions(invocation) with
            {
                Settings = changes,
                Sheet = null,
                LineCalendars = items.LineCalendars,
            };
            return new ScenarioFromFile(InputOptions.ReadFile(invocation, path, options));
        }

        return changes.Length > 0 ? new ChangedScenario(items, changes) : null;
    }
}
