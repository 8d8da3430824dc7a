namespace Lotwise.Workspaces.Jobs;

/// <summary>Something that a <see cref="ScheduleReport"/> says of an item.</summary>
/// <param name="Item">The item's name, or null if it is about a row that belongs to none.</param>
/// <param name="Message">The words.</param>
public sealed record ItemRemark(string? Item, string Message)
{
    public override string ToString() => Item is null ? Message : $"{Item}: {Message}";
}
