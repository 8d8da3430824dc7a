using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// A problem with the item that has it. For a problem of a whole line, that is the line's first item.
/// </summary>
public sealed record ItemProblem(ScheduledItem Item, ScheduleProblem Problem)
{
    /// <summary>Whether it concerns the whole line.</summary>
    public bool IsOfLine => Problem.ItemIndex is null;

    /// <summary>The item or the line that it concerns.</summary>
    public string Subject => IsOfLine ? Item.LineLabel : Item.Label;

    /// <summary>Its words behind its <see cref="Subject"/>, for a message that stands alone.</summary>
    public Diagnostic WithSubject() => Problem.Diagnostic.WithPrefix($"{Subject}: ");
}
