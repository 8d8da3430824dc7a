using Lotwise.Model;

namespace Lotwise;

/// <summary>A remedy for a problem of a schedule: its advice, and all the changes with which it was tried.</summary>
/// <remarks>Where its advice speaks of the same remedy for other items, the changes to those are among them.</remarks>
public sealed record ScheduleRemedy
{
    internal ScheduleRemedy(Phrase advice) => Advice = advice;

    /// <summary>What to do and what that achieves, in whole sentences.</summary>
    public Phrase Advice { get; }

    /// <summary>Whether the problem was gone in the trial. Otherwise it was only smaller.</summary>
    public bool RemovesProblem { get; internal init; }

    /// <summary>The fields that get another value.</summary>
    public IReadOnlyList<FieldChange> FieldChanges
    {
        get;
        internal init => field = new ValueList<FieldChange>([.. value]);
    } = [];

    /// <summary>The times to add to the <see cref="WorkingCalendar.Overtime"/> of the problem's line.</summary>
    public IReadOnlyList<TimePeriod> Overtime
    {
        get;
        internal init => field = new ValueList<TimePeriod>([.. value]);
    } = [];

    /// <summary>The events that get another time.</summary>
    public IReadOnlyList<MovedEvent> MovedEvents
    {
        get;
        internal init => field = new ValueList<MovedEvent>([.. value]);
    } = [];

    /// <summary>The new <see cref="ScheduleOptions.FrozenDays"/>, or null if they stay.</summary>
    public int? FrozenDays { get; internal init; }
}
