namespace Lotwise.Model;

/// <summary>
/// A name within a <see cref="Phrase"/> that each reader knows by a word of their own. A programmer knows a field as
/// <c>max_buyer_stock</c>, and a planner knows it by its label on a form.
/// </summary>
public interface ITerm
{
    /// <summary>What files and the command line call it.</summary>
    string Name { get; }
}
