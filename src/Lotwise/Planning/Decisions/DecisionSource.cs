using Lotwise.Model;

namespace Lotwise.Planning;

/// <summary>The part of a scenario that asks for certain counts, such as <c>fix_new_batches 2</c>.</summary>
/// <param name="Field">The field that a user would change.</param>
/// <param name="Text">What a message calls it.</param>
internal sealed record DecisionSource(Field Field, Phrase Text)
{
    /// <summary>A field, named with its value.</summary>
    public static DecisionSource Of(Field field, string value) => new(field, $"{field} {value}");

    /// <summary>The same, followed by the rule through which it bears on a count.</summary>
    public DecisionSource Because(string rule) => this with { Text = $"{Text} ({rule})" };
}
