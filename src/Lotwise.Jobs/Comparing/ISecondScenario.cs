using Lotwise.Model;

namespace Lotwise.Jobs.Comparing;

/// <summary>Gives each item a second scenario to be compared with.</summary>
public interface ISecondScenario
{
    /// <summary>A diagnostic has a value of this name if its fields are those of a second scenario.</summary>
    const string ValueName = "scenario";

    /// <summary>The second scenario of an item, or null if there are problems.</summary>
    Scenario? Read(Item item, out IReadOnlyList<Diagnostic> problems);
}
