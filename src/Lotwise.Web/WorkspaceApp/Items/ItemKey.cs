using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;

namespace Lotwise.Web.WorkspaceApp.Items;

/// <summary>The item that a screen is open on.</summary>
/// <param name="Name">Its name when the screen last saw it.</param>
/// <param name="Row">The id of its first row, by which it is found after a change of name. It is null at first.</param>
internal sealed record ItemKey(string Name, int? Row)
{
    /// <exception cref="WorkspaceException">There is no such item.</exception>
    public PlannedItem In(Snapshot snapshot)
    {
        string nameInRow = snapshot.Data.Find(PlantTable.Items, Row ?? 0)?[Columns.Item] ?? "";
        return PlannedItem.Of(snapshot, nameInRow == "" ? Name : nameInRow);
    }
}
