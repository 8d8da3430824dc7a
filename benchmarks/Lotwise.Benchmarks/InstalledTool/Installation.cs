namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>The tool as users get it, packed and installed into a temporary folder that also takes its files.</summary>
internal sealed class Installation : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("lotwise-benchmark-");

    private Installation() { }

    public string Tool => Path.Combine(PathOf("tool"), "lotwise");

    public static Installation Install()
    {
        var installed = new Installation();
        string project = Path.Combine(Cases.Root, "src", "Lotwise.Cli");
        string packages = installed.PathOf("packages");
        string target = installed.PathOf("tool");
        ProcessRun.Of("dotnet", "pack", project, "-o", packages, "--disable-build-servers");
        ProcessRun.Of("dotnet", "tool", "install", "Lotwise.Cli", "--tool-path", target, "--source", packages);
        return installed;
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Dispose() => folder.Delete(recursive: true);
}
