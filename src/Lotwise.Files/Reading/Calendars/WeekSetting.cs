using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Working days or working hours as they were typed.</summary>
/// <param name="Name">The option or the column that they were typed for.</param>
/// <param name="Text">The text, or null if none was given.</param>
internal sealed record WeekSetting(ITerm Name, string? Text);
