using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Jobs.Comparing;

/// <summary>
/// Makes a second scenario from an item's own row, by changing some fields. The row's fixed decisions are cleared, as
/// they are for the best plan.
/// </summary>
public sealed class ChangedScenario : ISecondScenario
{
    private static readonly OptionName With = new("--with");

    private readonly Input input;
    private readonly string[] settings;
    private readonly SecondScenarioReader reader;

    /// <summary>Checks the changes.</summary>
    /// <param name="input">The input that the items come from.</param>
    /// <param name="changes">The changes, each as <c>field=value</c>.</param>
    /// <exception cref="UnreadableException">A change names no field, or has no value.</exception>
    public ChangedScenario(Input input, IReadOnlyList<string> changes)
    {
        this.input = input;
        settings = [.. ClearDecisions(input), .. changes.Select(ToSetting)];
        reader = new SecondScenarioReader(input.With(settings, null));
    }

    /// <inheritdoc/>
    public Scenario? Read(Item item, out IReadOnlyList<Diagnostic> problems)
    {
        var itemAlone = input with { Preview = [item.Row] };
        var changedRow = itemAlone.With(settings, null).Preview[0];
        return reader.Read(changedRow, "In the second scenario, ", out problems);
    }

    /// <summary>A setting without a value for each decision that the input has a column for.</summary>
    private static IEnumerable<string> ClearDecisions(Input input)
    {
        foreach (var column in input.Columns)
        {
            if (column.Field is { IsDecision: true } decision)
            {
                yield return $"{decision.Name}=";
            }
        }
    }

    /// <summary>Reads a change here, so that a mistake in it is blamed on the right option.</summary>
    private static string ToSetting(string change)
    {
        var setting = Settings.Parse(change, With);
        return $"{setting.Field.Name}={setting.Value}";
    }
}
