using Lotwise.Web.Server;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>The page of one of the workspace's screens.</summary>
/// <param name="Path">Its address, which is also the name of its script.</param>
/// <param name="Title">What the browser's tab says.</param>
public sealed record ScreenPage(string Path, string Title)
{
    /// <summary>Its own style sheets, among the assets.</summary>
    public IReadOnlyList<string> Styles { get; init; } = [];

    /// <summary>The assets that its script needs, and that are no modules.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    /// <summary>A component that the page holds from the start, or null.</summary>
    public Type? Content { get; init; }

    internal Reply Render() =>
        Reply.Of(
            output => Html.ForApp.Write<WorkspacePage>(output, new() { [nameof(WorkspacePage.Page)] = this }),
            Reply.HtmlType
        );
}
