using Lotwise.Model;

namespace Lotwise;

/// <summary>Something that a schedule could not avoid, with its cause and what would help.</summary>
public sealed record ScheduleProblem
{
    internal ScheduleProblem(ProblemKind kind, Diagnostic diagnostic)
    {
        Kind = kind;
        Diagnostic = diagnostic;
        Cause = diagnostic.Problem;
    }

    /// <summary>What is wrong.</summary>
    public ProblemKind Kind { get; }

    /// <summary>
    /// The problem and its cause in words, without the name of the item or the line. Each of its remedies was tried.
    /// </summary>
    public Diagnostic Diagnostic { get; internal init; }

    /// <summary>The problem and its cause, without a word about remedies.</summary>
    public Phrase Cause { get; }

    /// <summary>The remedies of the <see cref="Diagnostic"/> as data, in the same order.</summary>
    public IReadOnlyList<ScheduleRemedy> Remedies
    {
        get;
        internal init => field = new ValueList<ScheduleRemedy>([.. value]);
    } = [];

    /// <summary>
    /// The item's place in <see cref="PlantSchedule.Items"/>, or null for a problem of the whole line.
    /// </summary>
    public int? ItemIndex { get; internal init; }

    /// <summary>The line's name, if it has one.</summary>
    public string? Line { get; internal init; }

    /// <summary>The buyer, if the item has several.</summary>
    public string? Buyer { get; internal init; }

    /// <summary>When it begins.</summary>
    public DateTime Start { get; internal init; }

    /// <summary>When it is over, or else when the horizon ends.</summary>
    public DateTime End { get; internal init; }

    /// <summary>Its size. Each <see cref="ProblemKind"/> says what that counts.</summary>
    public double Quantity { get; internal init; }
}
