namespace Lotwise.Cli.Output;

/// <summary>Tells what a path leads to, once its symbolic links are followed.</summary>
internal static class FilePaths
{
    /// <summary>Linux follows as many links in a path. The limit ends a loop of links.</summary>
    private const int MostLinks = 40;

    /// <summary>Whether two paths lead to one ordinary file.</summary>
    public static bool AreSameFile(string path, string other)
    {
        if (!File.Exists(path) || !File.Exists(other))
        {
            return false;
        }

        // Only Linux tells names apart by their case.
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        string resolved = Resolve(path);
        return !NamesDevice(resolved) && resolved.Equals(Resolve(other), comparison);
    }

    /// <summary>Whether a path is that of a file with something in it.</summary>
    public static bool HasContent(string? path) => File.Exists(path) && new FileInfo(path).Length > 0;

    /// <summary>Whether a path names a device such as /dev/null, or is a link to one.</summary>
    public static bool IsDevice(string path) => NamesDevice(Path.GetFullPath(path)) || NamesDevice(Resolve(path));

    /// <summary>The full path without links, either in its name or in its folders.</summary>
    public static string Resolve(string path) => Resolve(path, linksFollowed: 0);

    private static string Resolve(string path, int linksFollowed)
    {
        string fullPath = Path.GetFullPath(path);
        string? folder = Path.GetDirectoryName(fullPath);
        if (folder is null || linksFollowed > MostLinks)
        {
            return fullPath;
        }

        string realFolder = Resolve(folder, linksFollowed);
        string inRealFolder = Path.Combine(realFolder, Path.GetFileName(fullPath));
        if (new FileInfo(inRealFolder).LinkTarget is not { } target)
        {
            return inRealFolder;
        }

        return Resolve(Path.Combine(realFolder, target), linksFollowed + 1);
    }

    // /dev/shm is a folder of ordinary files that are kept in memory.
    private static bool NamesDevice(string fullPath) =>
        fullPath.StartsWith("/dev/", StringComparison.Ordinal)
        && !fullPath.StartsWith("/dev/shm/", StringComparison.Ordinal);
}
