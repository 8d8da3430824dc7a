namespace Lotwise.Workspaces;

/// <summary>A <see cref="Change"/> that has been saved.</summary>
/// <param name="Id">The revision that it made.</param>
/// <param name="Label">What it is called.</param>
public sealed record LoggedChange(long Id, string Label);
