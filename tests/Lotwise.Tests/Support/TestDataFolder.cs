using System.Runtime.CompilerServices;
using Lotwise.Workspaces;

namespace Lotwise.Tests.Support;

/// <summary>Keeps every test, and every program that a test starts, away from the user's own workspaces.</summary>
internal static class TestDataFolder
{
    [ModuleInitializer]
    internal static void Redirect()
    {
        // The folder is only made if a test does write there.
        string path = Path.Combine(Path.GetTempPath(), $"lotwise-test-{Guid.NewGuid():N}");
        Environment.SetEnvironmentVariable(WorkspaceFolder.Variable, path);
    }
}
