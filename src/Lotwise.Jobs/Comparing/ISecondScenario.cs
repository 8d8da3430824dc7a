using Lotwise.Model;

namespace Lotwise.Jobs.Comparing;

/// <summary>Gives each item a second scenario to be compared with.</summary>
public interface ISecondScenario
{
    /// <summary>The second scenario of an item, or null if there are problems.</summary>
    Scenario? For(Item item, out IReadOnlyList<Diagnostic> problems);
}
