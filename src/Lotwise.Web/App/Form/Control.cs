namespace Lotwise.Web.App.Form;

/// <summary>A box that steers one view, and is no field of the scenario.</summary>
/// <param name="Name">What a link calls it.</param>
/// <param name="Label">What the planner sees beside it.</param>
/// <param name="Blank">What it stands for while it is blank.</param>
internal sealed record Control(string Name, string Label, string Blank);
