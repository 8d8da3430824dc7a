using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A number as it was typed, or why it cannot be read.</summary>
/// <param name="Value">The number. For 40% it is 40.</param>
/// <param name="IsPercent">Whether a percent sign follows it.</param>
/// <param name="Problem">Why it cannot be read, worded to follow the value, or null.</param>
/// <param name="Unit">The words after it, such as "/week", or null.</param>
public readonly record struct Typed(double Value, bool IsPercent = false, Phrase? Problem = null, string? Unit = null)
{
    /// <summary>Whether there is a number.</summary>
    internal bool IsReadable => Problem is null;

    /// <summary>No number, for some reason.</summary>
    internal static Typed Unreadable(Phrase why) => new(0, Problem: why);
}
