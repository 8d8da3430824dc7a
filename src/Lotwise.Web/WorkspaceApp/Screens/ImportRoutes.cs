using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The routes that bring a plant into a workspace.</summary>
internal static class ImportRoutes
{
    public static void Map(ScreenRoutes routes) =>
        routes.Change<object>("example", (snapshot, _) =>
            new Change("Open the example plant", ExamplePlant.Prepare(snapshot.Data).Changes)
        );
}
