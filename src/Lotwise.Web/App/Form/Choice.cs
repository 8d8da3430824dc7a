namespace Lotwise.Web.App.Form;

/// <summary>An entry in the list of a box.</summary>
/// <param name="Value">What a link holds for it.</param>
/// <param name="Label">What the planner sees.</param>
public sealed record Choice(string Value, string Label);
