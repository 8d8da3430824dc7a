using Lotwise.Workspaces.Days;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>A firm event that is overdue, as the screens get it. <c>overdue.js</c> has the same type.</summary>
internal sealed record OverdueView(
    int Row,
    string Item,
    string? Description,
    EventKind Kind,
    string? Buyer,
    double Quantity,
    DateTime Due
)
{
    public static OverdueView Of(OpenEvent open) =>
        new(
            open.Row.Id,
            open.Item.Name,
            open.Item.Description,
            open.Event.Kind,
            open.Event.Buyer,
            open.Event.Quantity,
            open.Due
        );
}
